/**
 * Gives each page an id that the coming and going of other pages leaves alone. Were pages simply counted, a
 * new one would change the postings of every page after it, and so every shard.
 *
 * A page takes the slot that its URL's hash names. When two want one slot, the longer page has it and the
 * other takes the next, so a short new page never moves one that is longer than itself.
 */
import { hashText } from '../../../client/src/face/format.js';
import { powerOfTwoAbove } from '../common/steps.js';

/**
 * Each slot in use costs every visitor two bytes of page table, and pages that lose their neighbours compress
 * worse. So past this many pages, a slot holds a run of pages in URL order, and a new page moves the rest of its run.
 */
const MOST_SINGLE_PAGES = 4096;
const LONGEST_RUN = 256;
/** Twice the slots that are needed keep collisions rare, for one more bit in each posting. */
const SLOTS_PER_RUN = 2;
const LEAST_IDS = 256;
/** Pages of this many characters count as equally long. Otherwise an edit could make two of them change places. */
const LONG_PAGE = 1500;

interface Numbered {
  url: string;
  size: number;
}

export interface Ids {
  /** By page number. */
  ids: number[];
  /** All ids are below this, which is a power of two. */
  limit: number;
  /** The ids that the pages are spread over. That leaves out the gaps between runs. */
  span: number;
}

interface Run {
  first: number;
  length: number;
  hash: number;
}

function cutRuns(pages: Numbered[], width: number): Run[] {
  const runs: Run[] = [];
  pages.forEach(({ url }, page) => {
    const hash = hashText(url);
    const last = runs.at(-1);
    if (last && hash % width !== 0 && last.length < width) last.length++;
    else runs.push({ first: page, length: 1, hash });
  });
  return runs;
}

/** `pages` are in URL order. */
export function assignIds(pages: Numbered[]): Ids {
  const width = pages.length > MOST_SINGLE_PAGES ? LONGEST_RUN : 1;
  const runs = cutRuns(pages, width);
  const slots = powerOfTwoAbove(Math.max(LEAST_IDS / width, runs.length * SLOTS_PER_RUN));
  const isTaken = new Uint8Array(slots);
  const ids = new Array<number>(pages.length);
  // A run is measured in pages, so that no edit can make hundreds of them change places.
  const sizeOf = ({ first, length }: Run) => (width > 1 ? length : Math.min(pages[first].size, LONG_PAGE));
  for (const { first, length, hash } of runs.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    let slot = Math.floor(hash / width) % slots;
    while (isTaken[slot]) slot = (slot + 1) % slots;
    isTaken[slot] = 1;
    for (let i = 0; i < length; i++) ids[first + i] = slot * width + i;
  }
  return { ids, limit: slots * width, span: width > 1 ? pages.length : slots };
}
