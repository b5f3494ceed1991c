/** Joins a text's passages into the one line that an excerpt is cut from. */
import { RANKING } from '../../score/constants.js';
import { type Mark, markOf } from './matched-words.js';

export interface MarkedText {
  /** A line for each passage. */
  text: string;
  marks: Mark[];
}

export interface Passage {
  start: number;
  end: number;
  line: string;
}

export interface Joined extends MarkedText {
  passages: Passage[];
}

const ENDS_SENTENCE = /[.!?:;…。！？：؟।]["'”’»)]?$/;
const CODE_SIGNS = /[={}[\]<>;$|&*\\/#_()]/g;
/** Prose has fewer such signs than one in this many characters. */
const CHARACTERS_PER_SIGN = 16;

/** How well a passage reads as an excerpt, up to 1. The index does not say which are code, so that is told by its looks. */
export function worthOf({ line }: Passage): number {
  const endsSentence = ENDS_SENTENCE.test(line);
  if (endsSentence && !line.endsWith(';')) return 1;
  if ((line.match(CODE_SIGNS)?.length ?? 0) * CHARACTERS_PER_SIGN > line.length) return RANKING.codeExcerpt;
  return endsSentence ? 1 : RANKING.fragmentExcerpt;
}

/** A heading, cell or list item has no full stop to end it, so a dot does. A name runs on into its arguments. */
const separatorAfter = (line: string, next: string) =>
  next.startsWith('(') && !line.includes(' ')
    ? ''
    : ENDS_SENTENCE.test(line) || /^[—–:=-] /.test(next)
      ? ' '
      : ' · ';

/** The characters at the start of a line that only repeat the title, as in "ls — list files" under "ls". */
function repeatIn(line: string, title: string): number {
  const rest = title && /^(?: [—–-] |: |$)/.exec(line.slice(title.length, title.length + 3));
  return rest && line.slice(0, title.length).toLowerCase() === title.toLowerCase()
    ? title.length + rest[0].length
    : 0;
}

/** A defined name such as `Vec.push` has a line of its own, and the signature after it says it again. */
const isEchoed = (line: string, next = '') =>
  /^\S+\.\w+$/.test(line) && next.includes(`${line.slice(line.lastIndexOf('.') + 1)}(`);

/** Joins the passages from offset `from` to `to`, without those that repeat the page's `title`. */
export function joinPassages({ text, marks }: MarkedText, title: string, from = 0, to = text.length): Joined {
  const joined: Joined = { text: '', marks: [], passages: [] };
  let [offset, next, last] = [from, 0, ''];
  const lines = text.slice(from, to).split('\n');
  for (let i = 0; i < lines.length; i++) {
    const whole = lines[i];
    const start = offset + repeatIn(whole, title);
    const end = offset + whole.length;
    offset = end + 1;
    if (start === end || isEchoed(whole, lines[i + 1])) continue;
    const line = text.slice(start, end);
    if (last) joined.text += separatorAfter(last, line);
    const shift = joined.text.length - start;
    for (; marks[next]?.start < end; next++) {
      const mark = marks[next];
      if (mark.start >= start)
        joined.marks.push(markOf(mark.start + shift, mark.end + shift, mark.position, mark));
    }
    joined.passages.push({ start: start + shift, end: end + shift, line });
    joined.text += line;
    last = line;
  }
  return joined;
}
