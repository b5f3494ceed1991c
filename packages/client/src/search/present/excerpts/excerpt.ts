import { RANKING } from '../../score/constants.js';
import type { Range } from '../../types.js';
import { rangesOf, strength } from './matched-words.js';
import type { Joined, Passage } from './passages.js';

export interface Excerpt {
  excerpt: string;
  excerptRanges: Range[];
}

/** Past this many marks, a text is matches throughout and any window will do. */
const TRIED = 400;
/** A cut moves back at most this far to fall between words. */
const LONGEST_WORD = 24;

const passageAt = ({ passages }: Joined, at: number) => passages.find(({ end }) => at < end) as Passage;

/**
 * The first and last character of the strongest run of marks that fits in `length`. With no marks, it is the
 * start of the section's heading, or of the first sentence.
 */
function bestRun(joined: Joined, length: number, hasHeading: boolean): Range {
  const { marks, passages } = joined;
  const opening = hasHeading ? 0 : (passages.find(({ worth }) => worth === 1)?.start ?? 0);
  let best: Range = [opening, opening];
  let most = 0;
  marks.slice(0, TRIED).forEach((first, i) => {
    let end = i + 1;
    while (marks[end]?.end <= first.start + length) end++;
    const passage = passageAt(joined, first.start);
    const value =
      strength(marks.slice(i, end)) *
      (hasHeading && passage.start === 0 ? RANKING.headingExcerpt : passage.worth);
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

/** Where to begin so as to show the run from `first` to `last`: at its sentence if that fits, else at a word. */
function startOf(joined: Joined, [first, last]: Range, room: number): { from: number; isSentence: boolean } {
  const { text } = joined;
  const { start } = passageAt(joined, first);
  const sentence = start + (/^.*(?:[.!?؟।] |[。！？])/s.exec(text.slice(start, first))?.[0].length ?? 0);
  if (last - sentence <= room) return { from: sentence, isSentence: true };
  const earliest = whole(text, Math.min(first, Math.max(first - Math.floor(room / 3), last - room)));
  return { from: earliest + text.slice(earliest, first).indexOf(' ') + 1, isSentence: false };
}

/** Cuts at most `length` characters, ellipses included, from around the best marks. */
export function cutExcerpt(joined: Joined, length: number, hasHeading = false): Excerpt {
  const { text, marks } = joined;
  if (length < 3) return { excerpt: '', excerptRanges: [] };
  if (text.length <= length) return { excerpt: text, excerptRanges: rangesOf(marks) };
  const room = length - 2;
  const run = bestRun(joined, room * 0.8, hasHeading);
  const { from, isSentence } = startOf(joined, run, room);
  let to = Math.min(text.length, whole(text, from + room));
  const space = text.lastIndexOf(' ', to);
  if (to < text.length && space >= Math.max(run[1], to - LONGEST_WORD, from + 1)) to = space;

  const opening = isSentence ? '' : '…';
  const body = text.slice(from, to).replace(/ ·$/, '');
  return {
    excerpt: opening + body + (to < text.length && !/[.!?。]$/.test(body) ? '…' : ''),
    excerptRanges: rangesOf(marks, from, from + body.length, opening.length - from),
  };
}
