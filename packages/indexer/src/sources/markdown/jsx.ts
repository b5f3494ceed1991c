/** Finds where MDX's tags, expressions and imports end, and turns them into HTML that has their prose. */
import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import { ARGUMENTS_ATTRIBUTE, PROSE_ARGUMENTS } from './shortcodes.js';
import { escapeHtml } from './stash.js';

const JavaScript = class extends Parser.extend(jsx()) {
  /**
   * Lets the error of endlessly nested code reach our own `catch`. acorn would test it with a regular expression
   * while the stack is still full, and Node aborts when it cannot compile one.
   */
  catchStackOverflow<T>(parse: () => T): T {
    return parse();
  }
};
const OPTIONS = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true } as const;

/** Each try may read to the end of the document, so these bounds keep the time linear. */
const MAX_FAULTS = 100;
const MAX_BLANK_LINES = 500;

const FAULT_LENGTH = 100;

const TAG_START = /<(\/?)\s*([\p{L}_$][\p{L}\p{N}_$.:-]*)?/uy;
const TAG_END = /\s*(\/?)\s*>/y;
/** A name with its text, if it has one; or what comes before the brace of `a={b}` or `{...c}`. */
const ATTRIBUTE = /\s*(?:([\p{L}_$][\p{L}\p{N}_$:-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)))?|(?=\{))/uy;
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;

export interface Scanned {
  html: string;
  end: number;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function skipComments(text: string, start: number): number {
  let at = start;
  while (matchAt(SPACE_OR_COMMENT, text, at)) at = SPACE_OR_COMMENT.lastIndex;
  return at;
}

/** Serves one document. What it cannot read is left to be read as text. */
export class JsxScanner {
  /** The text at the first place that was not valid. */
  fault: string | undefined;
  private faults = 0;

  /** Reads the tag or expression that starts at `at`, if one does. */
  read(text: string, at: number, isBlock: boolean): Scanned | undefined {
    const isTag = text[at] === '<' && /\S/.test(text[at + 1] ?? '');
    if (!isTag && text[at] !== '{') return undefined;
    const scanned = isTag ? this.tag(text, at, isBlock) : this.expression(text, at);
    if (!scanned) this.fault ??= text.slice(at, at + FAULT_LENGTH);
    return scanned;
  }

  /** Imports and exports end at the first blank line at which they are whole. */
  endOfModule(text: string, start: number): number {
    const blankLine = /\n\s*\n|$/g;
    blankLine.lastIndex = start;
    const next = () => blankLine.exec(text)?.index ?? text.length;
    const first = next();
    if (this.faults >= MAX_FAULTS) return first;
    for (let end = first, tries = 0; tries < MAX_BLANK_LINES; end = next(), tries++) {
      if (!isUnfinished(text.slice(start, end))) return end;
      if (end === text.length) break;
    }
    this.faults++;
    this.fault ??= text.slice(start, start + FAULT_LENGTH);
    return first;
  }

  private expression(text: string, brace: number): Scanned | undefined {
    if (this.faults >= MAX_FAULTS) return undefined;
    let at = skipComments(text, brace + 1);
    let prose = '';
    if (text.startsWith('...', at)) at += 3;
    try {
      if (text[at] !== '}') {
        // Given an offset, acorn would count the lines before it each time.
        const expression = JavaScript.parseExpressionAt(text.slice(at), 0, OPTIONS);
        prose = proseIn(expression);
        at = skipComments(text, at + expression.end);
      }
      if (text[at] === '}') return { html: escapeHtml(prose), end: at + 1 };
    } catch {
      // Not JavaScript.
    }
    this.faults++;
    return undefined;
  }

  private tag(text: string, start: number, isBlock: boolean): Scanned | undefined {
    const [opening = '', closes, name = ''] = matchAt(TAG_START, text, start) ?? [];
    const attributes: [string, string][] = [];
    let at = start + opening.length;
    let ending = matchAt(TAG_END, text, at);
    while (!ending) {
      const [source, key, double, single] = matchAt(ATTRIBUTE, text, at) ?? [];
      if (source === undefined) return undefined;
      if (key) attributes.push([key, (double ?? single ?? '').replace(/[<"]/g, escapeHtml)]);
      at += source.length;
      if (text[at] === '{') {
        const value = this.expression(text, at);
        if (!value) return undefined;
        at = value.end;
      }
      ending = matchAt(TAG_END, text, at);
    }
    const end = at + ending[0].length;

    const isComponent = !/^[a-z][\w-]*$/.test(name);
    const element = isComponent ? (isBlock ? 'section' : 'span') : name;
    const open = closes
      ? ''
      : `<${element}${attributes.map(([key, value]) => ` ${key}="${value}"`).join('')}>`;
    const prose = isComponent ? proseOfProps(attributes, isBlock) : '';
    // Components that touch, such as tabs, do not show their words as one.
    const gap = isComponent && /^<[A-Z]/.test(text.slice(end, end + 2)) ? ' ' : '';
    return { html: open + prose + (closes || ending[1] ? `</${element}>${gap}` : ''), end };
  }
}

/** Whether code stops inside a bracket, a comment or a template, so that more lines could complete it. */
function isUnfinished(code: string): boolean {
  try {
    JavaScript.parse(code, OPTIONS);
    return false;
  } catch (error) {
    const { pos = 0, message } = error as SyntaxError & { pos?: number };
    return pos >= code.length || /^Unterminated (?:comment|template|JSX)/.test(message);
  }
}

function proseOfProps(attributes: [string, string][], isBlock: boolean): string {
  const prose = attributes
    .filter(([key]) => PROSE_ARGUMENTS.includes(key))
    .map(([, value]) => value.replaceAll('`', '') + (isBlock ? '<hr>' : ' '));
  return prose.length ? `<span ${ARGUMENTS_ATTRIBUTE}>${prose.join('')}</span>` : '';
}

/** The text of `{"a string"}`, and that between the tags in `{open && <p>text</p>}`. */
function proseIn(expression: { type: string; value?: unknown }): string {
  if (expression.type === 'Literal') return typeof expression.value === 'string' ? expression.value : '';
  let text = '';
  const pending: unknown[] = [expression];
  while (pending.length) {
    const node = pending.pop() as { type?: string; value?: string } | null | undefined;
    if (node?.type === 'JSXText') text += ` ${node.value} `;
    else if (node && typeof node === 'object') pending.push(...Object.values(node).reverse());
  }
  return text;
}
