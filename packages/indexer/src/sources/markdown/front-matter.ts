import { parse as parseToml, TomlError } from 'smol-toml';
import { BuildError, type Problem } from '../../common/errors.js';
import { isRecord } from '../data/lookup.js';
import { leavesOf, ValueError } from '../data/values.js';
import { checkSize, lineAt } from '../files/faults.js';
import { parseJson } from '../files/json.js';
import { cleanText, quote } from '../files/text.js';
import { parseYaml } from './yaml.js';

/** The YAML parser needs seconds, and a hundred times the memory, for this much. */
const MAX_FRONT_MATTER_BYTES = 1024 * 1024;

/** A fence, then the name of a language or a comment, or at once the first key. */
const OPENING = /^(---|\+\+\+|;;;)-*[ \t]*(?:(?:([a-z]\w*)[ \t]*|#.*)?(?:\n|$)|(?=\w+: ))/i;
/** Hexo lets YAML do without the opening fence. */
const UNOPENED = /^(?:title|layout|date): .*\n(?:.+\n){0,200}?---[ \t]*(?:\n|$)/;
const UNFENCED_JSON = /^\{\s*(?:"[^\n"]*"\s*:|\}[ \t]*\n)/;
/** A line such as `title: Home`, even a faulty one. */
const KEY_LINE = /^\s*(?:["'][^"'\n]*["']|[\p{L}\p{N}_.$-]+(?: [\p{L}\p{N}_.-]+)?) *[:=](?!\/\/)/mu;
const FENCES: Record<string, { language: string; closing: RegExp }> = {
  '---': { language: 'yaml', closing: /^(?:---.*|\.\.\.[ \t]*)$/m },
  '+++': { language: 'toml', closing: /^\+\+\+.*/m },
  ';;;': { language: 'json', closing: /^;;;.*/m },
};

export interface FrontMatter {
  data: Record<string, unknown>;
  /** What follows the front matter, with line feeds for line ends. */
  body: string;
}

/** Splits off YAML, TOML or JSON front matter. No other language is read, so none can run code. */
export function readFrontMatter(
  source: string,
  file: string,
  warn?: (problem: Problem) => void,
): FrontMatter {
  const whole = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const text = whole.trimStart();
  const line = lineAt(whole, whole.length - text.length);
  const fail = (cause: string) => new BuildError({ file, line, cause });

  const block = findBlock(text, fail);
  if (!block) return { data: {}, body: whole };
  checkSize(`${file} (front matter)`, block.text.length, MAX_FRONT_MATTER_BYTES);
  const firstLine = line - 1 + lineAt(text, block.start);
  let data: unknown;
  if (/^ya?ml$/.test(block.language)) data = parseYaml(block.text, { file, firstLine, warn }) ?? {};
  else if (block.language === 'toml') data = readToml(block.text, file, firstLine);
  else if (block.language === 'json') data = readJson(block.text, file, firstLine);
  else {
    throw fail(
      `front matter in ${quote(block.language)} is neither read nor run. Use YAML, TOML or JSON, or index the built site`,
    );
  }

  // Prose between two horizontal rules is valid YAML, but no front matter.
  if (typeof data === 'string' && !KEY_LINE.test(block.text)) return { data: {}, body: whole };
  if (!isRecord(data)) throw fail('front matter must be keys with values, such as "title: Home"');
  try {
    // Finds data that contains itself or is nested too deeply, before it is sent to another thread.
    leavesOf(data);
  } catch (error) {
    throw error instanceof ValueError ? fail(`the front matter ${error.message}`) : error;
  }
  return { data, body: block.body };
}

interface Block {
  language: string;
  /** Without its fences, and where it starts. */
  text: string;
  start: number;
  body: string;
}

function findBlock(text: string, fail: (cause: string) => Error): Block | undefined {
  if (UNFENCED_JSON.test(text)) {
    const end = endOfObject(text);
    return { language: 'json', text: text.slice(0, end), start: 0, body: text.slice(end) };
  }
  const [opening, fence, named] = OPENING.exec(text) ?? (UNOPENED.test(text) ? ['', '---'] : []);
  if (opening === undefined || !fence) return undefined;
  const rest = text.slice(opening.length);
  const closing = FENCES[fence].closing.exec(rest);
  // Dashes that no key follows are a horizontal rule.
  const startsWithKey = KEY_LINE.test(/^[ \t]*[^\s#].*/m.exec(rest)?.[0] ?? '');
  if (fence === '---' && !named && !startsWithKey && (!closing || opening.startsWith('----')))
    return undefined;
  if (!closing) throw fail(`the front matter that starts here has no closing "${fence}"`);
  return {
    language: named?.toLowerCase() ?? FENCES[fence].language,
    // Text pasted from a web page has no-break spaces, which no parser takes for spaces.
    text: rest.slice(0, closing.index).replaceAll('\u00a0', ' '),
    start: opening.length,
    body: rest.slice(closing.index + fence.length).replace(/^-+/, ''),
  };
}

function readJson(block: string, file: string, firstLine: number): unknown {
  // Hexo leaves out the braces.
  return parseJson(/^\s*(?:"|$)/.test(block) ? `{${block}}` : block, file, firstLine);
}

/** Where Hugo's unfenced JSON front matter ends. */
function endOfObject(text: string): number {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString && char === '\\') at++;
    else if (!inString && char === '{') depth++;
    else if (!inString && char === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

function readToml(block: string, file: string, firstLine: number): object {
  try {
    return parseToml(block, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const line = firstLine + (error instanceof TomlError ? error.line - 1 : 0);
    const cause = (error as Error).message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    throw new BuildError({ file, line, cause: `invalid TOML front matter: ${cleanText(cause)}` });
  }
}
