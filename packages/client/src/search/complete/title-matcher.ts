/** Matches titles as an editor's file finder does: the letters in order, best at the starts of words and in runs. */
import { fold, isAscii } from '../../text/fold.js';
import { pause } from '../pause.js';
import type { Range } from '../types.js';

/** A letter gains for starting a word, for starting the title, and for following the letter before it. */
const WORD_START = 8;
const FIRST_LETTER = 3;
const RUN = 6;
/** It loses for a gap before it, and a little for each letter in the gap. */
const GAP = 2;
const SKIPPED_LETTER = 0.1;
/** Titles are matched up to this many characters. */
const LONGEST = 256;

/** Folds a text without moving any character. */
function foldInPlace(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text.replace(/[^\p{Cs}]/gu, (letter) => {
    const lower = letter.toLowerCase();
    // A syllable of Hangul folds to several letters, and is kept whole.
    return ((/[가-힣]/.test(letter) ? letter : fold(lower)) + letter).slice(0, letter.length);
  });
}

function hasInOrder(text: string, letters: string): boolean {
  for (let i = 0, at = 0; i < letters.length; i++) {
    at = text.indexOf(letters[i], at) + 1;
    if (!at) return false;
  }
  return true;
}

const isLetter = (code: number) => code > 127 || (code > 96 && code < 123) || (code > 47 && code < 58);

/** One way to place the letters so far, ending at `at`. */
interface Placing {
  at: number;
  score: number;
  before?: Placing;
}

/** The best way to place the letters in the title. For each letter it keeps the best way to end at each occurrence. */
function place(title: string, folded: string, letters: string): Placing {
  let placings: Placing[] = [{ at: -2, score: 0 }];
  for (let i = 0; i < letters.length; i++) {
    const next: Placing[] = [];
    for (let at = folded.indexOf(letters[i]); at >= 0; at = folded.indexOf(letters[i], at + 1)) {
      const isCapital = title[at] !== folded[at] && title[at - 1] === folded[at - 1];
      const own =
        (!isLetter(folded.charCodeAt(at - 1)) || isCapital ? WORD_START : 0) + (at ? 0 : FIRST_LETTER);
      let best: Placing | undefined;
      for (const before of placings) {
        if (before.at >= at) break;
        const gap = at - before.at - 1;
        const score = before.score + own + (gap ? -GAP - gap * SKIPPED_LETTER : RUN);
        if (!best || score > best.score) best = { at, score, before };
      }
      if (best) next.push(best);
    }
    placings = next;
  }
  return placings.reduce((best, each) => (each.score > best.score ? each : best));
}

function rangesOf(last: Placing): Range[] {
  const ranges: Range[] = [];
  for (let placing = last; placing.before; placing = placing.before) {
    if (ranges[0]?.[0] === placing.at + 1) ranges[0][0]--;
    else ranges.unshift([placing.at, placing.at + 1]);
  }
  return ranges;
}

export interface TitleMatch {
  /** Its place in the list. */
  index: number;
  score: number;
  titleRanges: Range[];
}

/** The best `limit` of `titles`. A cache may pair this script with another release's engine, so keep its signature. */
export async function matchTitles(text: string, titles: string[], limit: number): Promise<TitleMatch[]> {
  const letters = foldInPlace(text.normalize().replace(/[\s-]/g, ''));
  const found: { page: number; score: number; placing: Placing }[] = [];
  for (const [page, title] of letters ? titles.entries() : []) {
    // A long list is matched a slice at a time, so that typing never waits for it.
    if (page % 256 === 0) await pause();
    const folded = foldInPlace(title.slice(0, LONGEST));
    if (!hasInOrder(folded, letters)) continue;
    const placing = place(title, folded, letters);
    found.push({ page, score: placing.score - title.length * SKIPPED_LETTER, placing });
  }
  return found
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ page, score, placing }) => ({ index: page, score, titleRanges: rangesOf(placing) }));
}
