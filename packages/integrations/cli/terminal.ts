import type { Problem } from '../../indexer/src/index.js';
import { shortPath } from '../shared/summary.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** A run of text in a line. Only its style turns into escape codes: the text itself never does. */
export type Span = string | { style: keyof typeof STYLES; text: string };

export const styled = (style: keyof typeof STYLES, text: string): Span => ({ style, text });

/** Control characters, line separators, and the marks that reorder the text around them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells each character that a terminal would act on as JSON does, so that it is seen instead. */
function defuse(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function writeLine(stream: NodeJS.WriteStream, spans: Span[]): void {
  const isColoured = stream.isTTY && stream.hasColors();
  const parts = spans.map((span) => {
    if (typeof span === 'string') return defuse(span);
    return isColoured && span.text
      ? `\x1b[${STYLES[span.style]}m${defuse(span.text)}\x1b[0m`
      : defuse(span.text);
  });
  stream.write(`${parts.join('')}\n`);
}

export const print = (...spans: Span[]) => writeLine(process.stdout, spans);

export const printError = (...spans: Span[]) => writeLine(process.stderr, spans);

export function printText(text: string, write = print): void {
  for (const line of text.split('\n')) write(line);
}

export const printJson = (value: unknown) => printText(JSON.stringify(value, null, 2));

export function printProblem(kind: 'error' | 'warning', { file, line, cause }: Problem): void {
  const [first, ...rest] = cause.split('\n');
  const place = `${shortPath(file)}${line === undefined ? '' : `:${line}`}`;
  printError(styled(kind === 'error' ? 'red' : 'yellow', `${kind}: `), `${place}: ${first}`);
  for (const text of rest) printError(`  ${text}`);
}
