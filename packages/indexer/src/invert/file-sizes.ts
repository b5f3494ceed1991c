/** How large a page's text files should be: small, unless the site has more text than its files can hold that way. */
import { likeness } from '../survey/copies/signature.js';
import type { Selected } from '../survey/select.js';

/** Characters in a text file, unless files are scarce. Below the least, a request's own overhead outweighs the saving. */
const LEAST_SIZE = 1400;
const MOST_SIZE = 10_000;
/** Characters in a full block, roughly. */
const BLOCK_SIZE = 2500;
/** Few hits show any one later block of a long page, so its scarce files are up to this many times the opening's size. */
const LATER_RATIO = 3;

/** How far back gzip can find a text that repeats. */
const GZIP_WINDOW = 32_768;
/** Only one of a page's copies is shown as a rule. */
const COPY_WEIGHT = 0.5;
const LEAST_WEIGHT = 1 / 64;

/**
 * A page's claim on scarce files, up to 1. Visitors pay for compressed bytes, and a page that is like the one `before`
 * it in their file adds few of those. So generated reference pages get large files, and leave small ones for the prose.
 */
export function weightOf({ signature, size, standing }: Selected, before?: Selected): number {
  const repeated = before ? likeness(before.signature, signature) * Math.min(1, GZIP_WINDOW / size) : 0;
  return Math.max(LEAST_WEIGHT, (1 - repeated) ** 2 * (standing.copyOf ? COPY_WEIGHT : 1));
}

/** The least size of a page's files. `scarcity` is 1 or more. */
export const floorOf = (weight: number, scarcity: number): number =>
  (LEAST_SIZE / LATER_RATIO) * scarcity * (LEAST_WEIGHT / weight);

/** Up to this scarcity, a page's floor is below the sizes that it would have anyway. */
export const harmlessScarcity = (weight: number): number => weight / LEAST_WEIGHT;

/** The characters in a file of a page's opening, and in one of its later blocks. */
export function fileSizes(size: number, floor: number): { opening: number; later: number } {
  // The least up to 19,000 characters, and the most from 166,000: larger files compress better, and a very long page
  // must not use up the files of the others.
  const later = Math.min(MOST_SIZE, Math.max(LEAST_SIZE, 0.2 * size ** 0.9));
  const ratio = Math.min(LATER_RATIO, Math.max(1, size / (2 * BLOCK_SIZE)));
  return { opening: Math.max(LEAST_SIZE, floor), later: Math.max(later, ratio * floor) };
}

/** The files that a page's text would like, perhaps a fraction of one. */
export function filesWanted(size: number, floor: number): number {
  const { opening, later } = fileSizes(size, floor);
  const first = Math.min(size, BLOCK_SIZE);
  return first / opening + (size - first) / later;
}
