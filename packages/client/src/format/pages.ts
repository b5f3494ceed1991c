/**
 * The page table has what ranking needs of every page, and says which text file holds each block:
 *
 *     lengths       a byte a page: 3 × log₂(1 + its positions), rounded
 *     titleLengths  a byte a page: its title's positions, at most 255
 *     titleStarts   a byte a page: the positions of a leading number, as in "Chapter 5. Types"
 *     boosts        a number a page, or none when all are 1
 *     ranks         see `page-ranks.ts`
 *     textFiles     varints for each text file: its number and its first page, each less the last
 *                   file's, then its first block
 */
import { ByteReader, ByteWriter } from './bytes.js';
import { decodeRanks, encodeRanks, type PageRank, type PageRanks, type StoredRanks } from './page-ranks.js';
import { fileOf } from './ranges.js';

export interface PageFacts extends PageRank {
  length: number;
  titleLength: number;
  titleStart: number;
  boost: number;
}

/** A text file's number, and where it starts. */
export type TextFile = [id: number, page: number, block: number];

export interface PageTable extends PageRanks {
  lengths: Float32Array;
  titleLengths: Uint8Array;
  titleStarts: Uint8Array;
  boosts: number[];
  textFile(page: number, block: number): number;
}

type StoredPages = [Uint8Array, Uint8Array, Uint8Array, number[], Uint8Array, StoredRanks];

export function encodePages(pages: PageFacts[], textFiles: TextFile[]): StoredPages {
  const starts = new ByteWriter();
  textFiles.forEach(([id, page, block], i) => {
    const [lastId, lastPage] = textFiles[i - 1] ?? [0, 0];
    starts.varint(id - lastId);
    starts.varint(page - lastPage);
    starts.varint(block);
  });
  return [
    Uint8Array.from(pages, ({ length }) => Math.round(3 * Math.log2(1 + length))),
    Uint8Array.from(pages, ({ titleLength }) => Math.min(titleLength, 255)),
    Uint8Array.from(pages, ({ titleStart }) => titleStart),
    pages.some(({ boost }) => boost !== 1) ? pages.map(({ boost }) => boost) : [],
    starts.view(),
    encodeRanks(pages),
  ];
}

export function decodePages(stored: unknown): PageTable {
  const [lengths, titleLengths, titleStarts, boosts, textFiles, ranks] = stored as StoredPages;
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
  const byCode = Array.from({ length: 256 }, (_, code) => 2 ** (code / 3) - 1);
  return {
    // `subarray` throws on all but bytes. A number in their place would be taken for a size to allocate.
    lengths: new Float32Array(lengths.subarray()).map((code) => byCode[code]),
    titleLengths,
    titleStarts,
    boosts,
    ...decodeRanks(ranks),
    textFile: (page, block) => ids[fileOf(starts, order(page, block)) - 1],
  };
}
