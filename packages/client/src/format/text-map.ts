/**
 * The part of the page table that says which text file holds each block. Every `width` page ids make a group,
 * whose few files share one hash: a hash for each file would be most of the table, which every visitor fetches.
 *
 * A group's first files hold its pages' openings, which most hits show, and the others their later blocks. So
 * each group has 2 × `width` slots: one for each id's block 0, then one for each id's other blocks.
 *
 *     width   ids in a group
 *     starts  varints for each file: its first slot, less the last file's, then its first block
 *     hashes  one for each group that has files
 *
 * With a width of 16, files that start at block 0 of id 3, at block 1 of id 3, and at block 0 of id 40 have the
 * slots 3, 19 and 72, and are stored as 3 0  16 1  53 0. They are files 0 and 1 of group 0, and file 0 of group 2.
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

const slotOf = (id: number, block: number, width: number) =>
  id + width * (Math.floor(id / width) + (block ? 1 : 0));

export function encodeTextMap({ width, starts, hashes }: TextMap): StoredTextMap {
  const out = new ByteWriter();
  let last = 0;
  for (const [id, block] of starts) {
    const slot = slotOf(id, block, width);
    out.varint(slot - last);
    out.varint(block);
    last = slot;
  }
  return [width, out.view(), hashes];
}

/** One number that sorts as the pair does. */
const placeOf = (slot: number, block: number) => slot * 2 ** 24 + block;

/** Gives a function from a page's id and one of its blocks to the id of their file. */
export function decodeTextMap([width, starts, hashes]: StoredTextMap): (id: number, block: number) => string {
  const places: number[] = [];
  const firstFiles: number[] = [];
  const reader = new ByteReader(starts);
  for (let slot = 0, lastGroup = -1; !reader.done; ) {
    slot += reader.varint();
    const group = Math.floor(slot / (2 * width));
    if (group > lastGroup) firstFiles.push(places.length);
    lastGroup = group;
    places.push(placeOf(slot, reader.varint()));
  }
  return (id, block) => {
    const file = fileOf(places, placeOf(slotOf(id, block, width), block)) - 1;
    const at = fileOf(firstFiles, file) - 1;
    return textFileId(Math.floor(id / width), hashAt(hashes, at), file - firstFiles[at]);
  };
}
