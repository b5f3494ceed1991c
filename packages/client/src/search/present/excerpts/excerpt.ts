import { RANKING } from '../../score/constants.js';
import type { Range } from '../../types.js';
import { type Mark, rangesOf, strength } from './matched-words.js';
import { type Joined, type Passage, worthOf } from './passages.js';

export interface Excerpt {
  excerpt: string;
  excerptRanges: Range[];
}

/** Past this many marks, a text is matches throughout and any window will do. */
const TRIED = 400;
/** A cut moves back at most this far to fall between words. */
const LONGEST_WORD = 24;

const passageAt = ({ passages }: Joined, at: number) => passages.find(({ end }) => at < end) as Passage;

/** What the text is: a page's opening, a section from its heading on, or any other stretch. */
export type Stretch = 'opening' | 'section' | 'other';

/** A run is cut short where it has this share of its strength, since the rest are repeats. */
const WITHOUT_REPEATS = 0.9;

/** The strongest run of marks that fits in `length`. */
function bestRun(joined: Joined, length: number, stretch: Stretch): Mark[] {
  const { marks } = joined;
  let best: Mark[] = [];
  let most = 0;
  marks.slice(0, TRIED).forEach((first, i) => {
    let end = i + 1;
    while (marks[end]?.end <= first.start + length) end++;
    const run = marks.slice(i, end);
    // A page is introduced by the first sentence that names its subject, however often later ones do.
    const shown = stretch === 'opening' ? 1 : strength(run);
    const passage = passageAt(joined, first.start);
    const isHeading = stretch === 'section' && passage.start === 0;
    if (!isHeading && shown <= most) return;
    const value = shown * (isHeading ? RANKING.headingExcerpt : worthOf(passage));
    if (value > most) [best, most] = [run, value];
  });
  const enough = strength(best) * WITHOUT_REPEATS;
  return best.slice(0, best.findIndex((_, i) => strength(best.slice(0, i + 1)) >= enough) + 1);
}

/** The characters that the excerpt must show. With no marks, it starts at the heading or the first sentence. */
function rangeToShow(joined: Joined, length: number, stretch: Stretch): Range {
  const run = bestRun(joined, length, stretch);
  if (run.length) return [run[0].start, run[run.length - 1].end];
  const start =
    stretch === 'section' ? 0 : (joined.passages.find((passage) => worthOf(passage) === 1)?.start ?? 0);
  return [start, start];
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
export function cutExcerpt(joined: Joined, length: number, stretch: Stretch = 'other'): Excerpt {
  const { text, marks } = joined;
  if (length < 3) return { excerpt: '', excerptRanges: [] };
  if (text.length <= length) return { excerpt: text, excerptRanges: rangesOf(marks) };
  const room = length - 2;
  const run = rangeToShow(joined, room * 0.8, stretch);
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
