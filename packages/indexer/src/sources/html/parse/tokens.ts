import { Tokenizer } from 'htmlparser2';
import type { Source } from '../../../common/code-units.js';

/**
 * Receives a page's tags and text as offsets.
 * When the short cut gives up half-way through a start tag, `startTag` is called for that tag again.
 */
export interface TokenSink {
  /** Says whether the element's content is raw text, as a script's is. */
  startTag(start: number, end: number): boolean;
  attributeName(start: number, end: number): void;
  attributeValue(start: number, end: number): void;
  startTagEnd(isSelfClosing: boolean): void;
  endTag(start: number, end: number): void;
  text(start: number, end: number): void;
  isInForeignContext(): boolean;
}

enum Code {
  Space = 32,
  DoubleQuote = 34,
  SingleQuote = 39,
  Slash = 47,
  Less = 60,
  Equals = 61,
  Greater = 62,
}

const isSpace = (code: number) => code === Code.Space || code === 10 || code === 9 || code === 13;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;
const isInName = (code: number) => code > Code.Greater || code === 45 || (code >= 48 && code <= 58);

/**
 * Gives the tokens that htmlparser2 finds. Text and plainly written tags, which are nearly all of a page,
 * take a short cut: its state machine goes a character at a time, and takes V8 long to compile.
 */
export function tokenize({ text, units }: Source, sink: TokenSink): void {
  const { length } = text;
  for (let at = 0; at < length; ) {
    const start = at;
    while (at < length && units[at] !== Code.Less) at++;
    if (at > start) sink.text(start, at);
    if (at === length) return;
    const isEnd = units[at + 1] === Code.Slash;
    at =
      (isEnd ? plainEndTag(units, at + 2, sink) : plainStartTag(units, length, at + 1, sink)) ||
      readAny(text, at, sink);
  }
}

function endOfName(units: Uint16Array, start: number): number {
  let at = start;
  while (isInName(units[at])) at++;
  return at;
}

/** Reads `</name>`, and gives the offset after it; or 0 if the tag is written in any other way. */
function plainEndTag(units: Uint16Array, start: number, sink: TokenSink): number {
  const end = endOfName(units, start);
  if (!isLetter(units[start]) || units[end] !== Code.Greater) return 0;
  sink.endTag(start, end);
  return end + 1;
}

/** Reads `<name a="b" c>`, and gives the offset after it; or 0 if htmlparser2 must read the tag. */
function plainStartTag(units: Uint16Array, length: number, start: number, sink: TokenSink): number {
  let at = endOfName(units, start);
  if (!isLetter(units[start]) || sink.startTag(start, at)) return 0;
  while (isSpace(units[at])) {
    const name = ++at;
    at = endOfName(units, name);
    if (at === name) continue;
    sink.attributeName(name, at);
    if (units[at] !== Code.Equals) continue;
    const quote = units[++at];
    const isQuoted = quote === Code.DoubleQuote || quote === Code.SingleQuote;
    const value = isQuoted ? ++at : at;
    if (isQuoted) while (at < length && units[at] !== quote) at++;
    else while (units[at] > Code.Space && units[at] !== Code.Greater) at++;
    if (at === length || (at === value && !isQuoted)) return 0;
    sink.attributeValue(value, isQuoted ? at++ : at);
  }
  const isSelfClosing = units[at] === Code.Slash;
  if (isSelfClosing) at++;
  if (units[at] !== Code.Greater) return 0;
  sink.startTagEnd(isSelfClosing);
  return at + 1;
}

const ignore = () => {};

/** Has htmlparser2 read from the `<` at `from` up to the next start tag, and gives that one's offset. */
function readAny(text: string, from: number, sink: TokenSink): number {
  let next = text.length;
  const endStartTag = (isSelfClosing: boolean) => next === text.length && sink.startTagEnd(isSelfClosing);
  const tokenizer: Tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        if (start === 1) sink.startTag(from + start, from + end);
        else {
          next = from + start - 1;
          tokenizer.pause();
        }
      },
      onattribname: (start, end) => sink.attributeName(from + start, from + end),
      onattribdata: (start, end) => sink.attributeValue(from + start, from + end),
      onopentagend: () => endStartTag(false),
      onselfclosingtag: () => endStartTag(true),
      onclosetag: (start, end) => sink.endTag(from + start, from + end),
      // A page that is cut off inside a tag can end with a text that starts at -1.
      ontext: (start, end) => start >= 0 && sink.text(from + start, from + end),
      isInForeignContext: () => sink.isInForeignContext(),
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(text.slice(from));
  tokenizer.end();
  return next;
}
