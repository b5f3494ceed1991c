import type { Passage } from '../../indexer/src/sources/page.js';

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** From this many letters on, a passage is unlikely to match in the wrong place. */
const DISTINCTIVE = 30;

/** The letters that the search for one page's passages may read in all: a fraction of a second's worth. */
const EFFORT = 1e9;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Texts are compared by their letters and digits alone, since Hugo's `.Plain` spaces them its own way. */
export const lettersOf = (text: string) => wordsOf(text).join('');

/** A passage of the built page, and the letters of the JSON's text that it covers. */
interface Match {
  index: number;
  start: number;
  end: number;
}

/** The JSON's text as one run of letters, with the way back to its passages. */
class Letters {
  readonly all: string;
  private readonly wordStarts = new Set<number>();
  private readonly words: { start: number; passage: number; offset: number }[] = [];

  constructor(private readonly passages: Passage[]) {
    let all = '';
    for (const [passage, { text }] of passages.entries()) {
      for (const { 0: word, index: offset } of text.matchAll(WORD)) {
        this.words.push({ start: all.length, passage, offset });
        this.wordStarts.add(all.length);
        all += word;
      }
    }
    this.all = all;
  }

  /** Whether `wanted` lies at `at`, between `from` and `to`. A short text must cover whole words. */
  holds(wanted: string, at: number, from: number, to: number): boolean {
    const end = at + wanted.length;
    if (at < from || end > to || !this.all.startsWith(wanted, at)) return false;
    const isEdge = (place: number) => place === from || place === to || this.wordStarts.has(place);
    return wanted.length >= DISTINCTIVE || (isEdge(at) && isEdge(end));
  }

  /** The places between `from` and `to` that hold `wanted`. */
  *find(wanted: string, from: number, to: number): Generator<number> {
    const window = this.all.slice(from, to);
    for (let at = window.indexOf(wanted); at >= 0; at = window.indexOf(wanted, at + 1)) {
      if (this.holds(wanted, from + at, from, to)) yield from + at;
    }
  }

  /** The passages, or parts of them, that hold the letters from `from` to `to`. */
  slice(from: number, to: number): Passage[] {
    if (from >= to) return [];
    const [first, next] = [this.locate(from), this.locate(to)];
    return this.passages
      .slice(first.passage, next.passage + 1)
      .map((passage, index) => {
        const end = first.passage + index === next.passage ? next.offset : undefined;
        return { ...passage, text: passage.text.slice(index === 0 ? first.offset : 0, end).trim() };
      })
      .filter(({ text }) => lettersOf(text));
  }

  private locate(at: number): { passage: number; offset: number } {
    if (at === this.all.length) return { passage: this.passages.length, offset: 0 };
    const index = countWhile(this.words, ({ start }) => start <= at) - 1;
    const { start, passage, offset } = this.words[index];
    const opensPassage = start === at && this.words[index - 1]?.passage !== passage;
    return { passage, offset: opensPassage ? 0 : offset + at - start };
  }
}

/** A binary search, for a test that holds at the start of a list and nowhere after. */
function countWhile<T>(list: T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(list[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indices of the passages, the surest to be found in their own place first. */
function bySureness(keys: string[], built: Passage[]): number[] {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isUnique = (index: number) => Number(counts.get(keys[index]) === 1);
  const isHeading = (index: number) => Number(built[index].anchor !== undefined);
  return [...keys.keys()]
    .filter((index) => keys[index])
    .sort(
      (a, b) =>
        isUnique(b) - isUnique(a) ||
        (isUnique(a) ? keys[b].length - keys[a].length : isHeading(b) - isHeading(a)),
    );
}

/**
 * Places the surest passages first, and each later one between its placed neighbours. So a table of
 * contents or a "Next" link, which the JSON lacks, cannot take the place of text further down.
 */
function match(letters: Letters, built: Passage[]): Match[] {
  const keys = built.map(({ text }) => lettersOf(text));
  const matches: Match[] = [];
  const reach = Math.floor(EFFORT / keys.length);
  // A passage that could lie in several places waits for the second round, when others have narrowed them.
  // A huge page has only that round, in reading order and looking no further ahead than `reach`.
  const firstRound = reach < letters.all.length ? [] : bySureness(keys, built);
  const secondRound = firstRound.length > 0 ? firstRound : [...keys.keys()].filter((index) => keys[index]);
  for (const [step, index] of [...firstRound, ...secondRound].entries()) {
    const slot = countWhile(matches, (other) => other.index < index);
    const before = matches[slot - 1] ?? { index: -1, end: 0 };
    const after = matches[slot] ?? { index: built.length, start: letters.all.length };
    if (after.index === index) continue;
    const limit = Math.min(after.start, before.end + reach + keys[index].length);
    const [start, rival] = letters.find(keys[index], before.end, limit);
    if (start === undefined || (rival !== undefined && step < firstRound.length)) continue;

    // Neighbours that lie right beside it in both texts are as sure as it is.
    let [first, from] = [index, start];
    while (
      first - 1 > before.index &&
      letters.holds(keys[first - 1], from - keys[first - 1].length, before.end, from)
    ) {
      from -= keys[--first].length;
    }
    for (let next = first, place = slot; next < after.index; next++) {
      if (next > index && !letters.holds(keys[next], from, from, after.start)) break;
      const end = from + keys[next].length;
      if (end > from) matches.splice(place++, 0, { index: next, start: from, end });
      from = end;
    }
  }
  return matches;
}

/**
 * Gives the JSON's text with the built page's headings, anchors and weights. What only the page has, such
 * as a byline, stays out. `unmatched` are the passages of the result that the page did not account for.
 */
export function align(listed: Passage[], built: Passage[]): { content: Passage[]; unmatched: Passage[] } {
  const letters = new Letters(listed);
  const matches = match(letters, built);
  if (matches.length === 0) {
    return {
      content: [...listed, ...(letters.all ? built.filter(({ anchor }) => anchor) : [])],
      unmatched: listed,
    };
  }
  const content: Passage[][] = [];
  const unmatched: Passage[][] = [];
  let last: Match = { index: -1, start: 0, end: 0 };
  for (const next of matches) {
    const gap = letters.slice(last.end, next.start);
    // Some templates leave headings out of the text.
    const heading = built.slice(last.index + 1, next.index + 1).findLast(({ anchor }) => anchor);
    content.push(gap, heading && heading !== built[next.index] ? [heading] : [], [built[next.index]]);
    unmatched.push(gap);
    last = next;
  }
  const rest = letters.slice(last.end, letters.all.length);
  return { content: [...content.flat(), ...rest], unmatched: [...unmatched.flat(), ...rest] };
}
