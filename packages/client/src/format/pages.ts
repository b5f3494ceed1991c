/**
 * The page table has what ranking needs of every page, and says which text file holds each block:
 *
 *     lengths      a byte a page: 3 × log₂(1 + its positions), rounded; on a large site, to a multiple of 3
 *     titleRests   a byte a page: its title's positions, less the measure in the title's postings, at most 255
 *     titleStarts  a byte a page: the positions of a leading number, as in "Chapter 5. Types"
 *     boosts       a number a page, or none when all are 1
 *     ranks        see `page-ranks.ts`
 *     ids          see `page-ids.ts`
 *     text         see `text-map.ts`
 *
 * Every visitor fetches it, and a title's length matters only where the title matches. So the postings carry that, as
 * a measure of up to 15: see `Field`. A title of 5 words has a rest of 0, and one of 18 has 3. Where the title is not a
 * measured field, the rest is its whole length.
 */
import { measureOf } from './manifest.js';
import type { FileId } from './names.js';
import { decodeIds, encodeIds, type PageIds, type StoredIds } from './page-ids.js';
import { decodeRanks, encodeRanks, type PageRank, type PageRanks, type StoredRanks } from './page-ranks.js';
import { decodeTextMap, encodeTextMap, type StoredTextMap, type TextMap } from './text-map.js';

export interface PageFacts extends PageRank {
  length: number;
  titleLength: number;
  titleStart: number;
  boost: number;
}

export interface PageTable extends PageRanks, PageIds {
  lengths: Float32Array;
  titleRests: Uint8Array;
  titleStarts: Uint8Array;
  boosts: number[];
  textFile(page: number, block: number): FileId;
}

type StoredPages = [Uint8Array, Uint8Array, Uint8Array, number[], StoredRanks, StoredIds, StoredTextMap];

/** With more pages than this, lengths are rounded to powers of two. They rank about as well, and take a third fewer bytes. */
const MANY_PAGES = 16_384;

export function encodePages(pages: PageFacts[], ids: number[], text: TextMap): StoredPages {
  const step = pages.length > MANY_PAGES ? 3 : 1;
  const byteEach = (byteOf: (page: PageFacts) => number) => new Uint8Array(pages.map(byteOf));
  return [
    byteEach(({ length }) => step * Math.round((3 * Math.log2(1 + length)) / step)),
    byteEach(({ titleLength }) => Math.min(titleLength - measureOf(titleLength), 255)),
    byteEach(({ titleStart }) => titleStart),
    pages.some(({ boost }) => boost !== 1) ? pages.map(({ boost }) => boost) : [],
    encodeRanks(pages),
    encodeIds(ids),
    encodeTextMap(text),
  ];
}

export function decodeLengths(codes: Uint8Array): Float32Array {
  const byCode = Array.from({ length: 256 }, (_, code) => 2 ** (code / 3) - 1);
  // `subarray` throws on all but bytes. A number in their place would be taken for a size to allocate.
  return new Float32Array(codes.subarray()).map((code) => byCode[code]);
}

export function decodePages(stored: unknown): PageTable {
  const [codes, titleRests, titleStarts, boosts, ranks, storedIds, text] = stored as StoredPages;
  const lengths = decodeLengths(codes);
  const { ids, numbers } = decodeIds(storedIds, lengths.length);
  const textFileOf = decodeTextMap(text);
  return {
    lengths,
    titleRests,
    titleStarts,
    boosts,
    ...decodeRanks(ranks),
    ids,
    numbers,
    textFile: (page, block) => textFileOf(ids[page], block),
  };
}
