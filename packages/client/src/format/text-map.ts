/**
 * The part of the page table that says which text file holds each block. Text is stored in the order of page
 * ids, and every `width` ids make a group, whose few files share one hash. A hash for each file would be most
 * of the table, and every visitor fetches the table.
 *
 *     width   ids in a group
 *     starts  varints for each file: its first page's id, less the last file's, then its first block
 *     hashes  one for each group that has files
 *
 * With a width of 16, files that start at page 3, at block 2 of page 3, and at page 40 are stored as
 * 3 0  0 2  37 0. They are files 0 and 1 of group 0, and file 0 of group 2.
 */
import { ByteReader, ByteWriter } from './bytes.js';
import { hashAt } from './names.js';
import { fileOf } from './ranges.js';

export type TextStart = [id: number, block: number];

export interface TextMap {
  width: number;
  starts: TextStart[];
  hashes: Uint8Array;
}

export type StoredTextMap = [width: number, starts: Uint8Array, hashes: Uint8Array];

export const textFileId = (group: number, hash: string, number: number): string =>
  `${group}-${hash}-${number}`;

export function encodeTextMap({ width, starts, hashes }: TextMap): StoredTextMap {
  const out = new ByteWriter();
  starts.forEach(([id, block], file) => {
    out.varint(id - (starts[file - 1]?.[0] ?? 0));
    out.varint(block);
  });
  return [width, out.view(), hashes];
}

/** One number that sorts as the pair does. */
const placeOf = (id: number, block: number) => id * 2 ** 24 + block;

/** Gives a function from a page's id and one of its blocks to the id of their file. */
export function decodeTextMap([width, starts, hashes]: StoredTextMap): (id: number, block: number) => string {
  const places: number[] = [];
  const firstFiles: number[] = [];
  const reader = new ByteReader(starts);
  for (let id = 0, group = -1; !reader.done; ) {
    id += reader.varint();
    if (Math.floor(id / width) > group) firstFiles.push(places.length);
    group = Math.floor(id / width);
    places.push(placeOf(id, reader.varint()));
  }
  return (id, block) => {
    const file = fileOf(places, placeOf(id, block)) - 1;
    const at = fileOf(firstFiles, file) - 1;
    return textFileId(Math.floor(id / width), hashAt(hashes, at), file - firstFiles[at]);
  };
}
