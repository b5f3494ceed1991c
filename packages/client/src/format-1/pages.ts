/**
 * Format 1's page table. Pages are numbered in URL order, and so are the text files that hold them:
 *
 *     lengths       a byte a page: 3 × log₂(1 + its positions), rounded
 *     titleLengths  a byte a page: its title's positions, at most 255
 *     titleStarts   a byte a page: the positions of a leading number, as in "Chapter 5. Types"
 *     boosts        a number a page, or none when all are 1
 *     textFiles     varints for each text file: its number and its first page, each less the last
 *                   file's, then its first block
 */
import { ByteReader } from '../format/bytes.js';
import { noRanks } from '../format/page-ranks.js';
import { decodeLengths, type PageTable } from '../format/pages.js';
import { fileOf } from '../format/ranges.js';

type StoredPages = [Uint8Array, Uint8Array, Uint8Array, number[], Uint8Array];

export function decodePages(stored: unknown): PageTable {
  const [lengths, titleLengths, titleStarts, boosts, textFiles] = stored as StoredPages;
  const order = (page: number, block: number) => page * 2 ** 24 + block;
  const starts: number[] = [];
  const ids: number[] = [];
  const reader = new ByteReader(textFiles);
  for (let id = 0, page = 0; !reader.done; ) {
    id += reader.varint();
    ids.push(id);
    page += reader.varint();
    starts.push(order(page, reader.varint()));
  }
  // Its postings use the pages' numbers for ids.
  const numbers = Int32Array.from(lengths.keys());
  return {
    lengths: decodeLengths(lengths),
    titleRests: titleLengths,
    titleStarts,
    boosts,
    ...noRanks(lengths.length),
    ids: numbers,
    numbers,
    textFile: (page, block) => ids[fileOf(starts, order(page, block)) - 1],
  };
}
