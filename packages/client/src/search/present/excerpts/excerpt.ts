import type { Range } from '../../types.js';
import { type Mark, rangesOf, strength } from './matched-words.js';

export interface Excerpt {
  excerpt: string;
  excerptRanges: Range[];
}

/** Past this many marks, a text is matches throughout and any window will do. */
const TRIED = 400;

/** The first and last character of the strongest run of marks that fits in `length`. */
function bestRun(marks: Mark[], length: number, weigh: (mark: Mark) => number): Range {
  let best: Range = [0, 0];
  let most = 0;
  marks.slice(0, TRIED).forEach((first, i) => {
    let end = i + 1;
    while (marks[end]?.end <= first.start + length) end++;
    const value = strength(marks.slice(i, end)) * weigh(first);
    if (value <= most) return;
    most = value;
    best = [first.start, marks[end - 1].end];
  });
  return best;
}

/** Moves a cut off the middle of a character. */
function whole(text: string, at: number): number {
  let cut = at;
  while (cut > 0 && cut < text.length && /[\udc00-\udfff]|\p{M}/u.test(text[cut])) cut--;
  return cut;
}

/** Cuts at most `length` characters, ellipses included, from around the best marks. `text` has a line a passage. */
export function cutExcerpt(text: string, marks: Mark[], length: number, weigh = (_: Mark) => 1): Excerpt {
  if (length < 3) return { excerpt: '', excerptRanges: [] };
  let from = 0;
  let to = text.length;
  if (to > length) {
    const room = length - 2;
    const [first, last] = bestRun(marks, room * 0.8, weigh);
    const earliest = whole(
      text,
      Math.max(0, Math.min(first, Math.max(first - Math.floor(room / 3), last - room))),
    );
    const lead = text.slice(earliest, first);
    const sentence = /^.*(?:\n|[.!?] |[。！？])/s.exec(lead)?.[0].length;
    from = earliest && earliest + (sentence ?? lead.indexOf(' ') + 1);
    if (!earliest) from = lead.lastIndexOf('\n') + 1;
    if (from + room < to) {
      to = whole(text, from + room);
      const space = Math.max(text.lastIndexOf(' ', to), text.lastIndexOf('\n', to));
      if (space >= Math.max(last, to - 24, from + 1)) to = space;
    }
  }
  const opening = from && !/[\n。！？]$|[.!?] $/.test(text.slice(Math.max(0, from - 2), from)) ? '…' : '';
  const body = text.slice(from, to).replaceAll('\n', ' ');
  return {
    excerpt: opening + body + (to < text.length && !/[.!?。]$/.test(body) ? '…' : ''),
    excerptRanges: rangesOf(marks, from, to, opening.length - from),
  };
}
