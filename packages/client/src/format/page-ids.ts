/**
 * A page has a number and an id. Numbers follow the order of URLs, so a new page changes those after it.
 * Ids stay as they are, and so postings and text files use them. The page table leads from one to the other:
 * it lists the ids in the pages' order, as runs of consecutive ids.
 *
 *     starts   a varint a run: its first id
 *     lengths  a varint a run: its pages
 *
 * Five pages with the ids 90 91 92 7 300 are stored as the starts 90 7 300 and the lengths 3 1 1.
 */
import { ByteReader, ByteWriter } from './bytes.js';

export type StoredIds = [starts: Uint8Array, lengths: Uint8Array];

export interface PageIds {
  /** By page number. */
  ids: Int32Array;
  /** By id. */
  numbers: Int32Array;
}

/** No writer spreads ids this far, so a table that does is damaged, and no memory is set aside for it. */
const idLimit = (pages: number) => 1024 * (pages + 256);

export function encodeIds(ids: number[]): StoredIds {
  const starts = new ByteWriter();
  const lengths = new ByteWriter();
  for (let start = 0, end = 1; start < ids.length; start = end++) {
    while (ids[end] === ids[end - 1] + 1) end++;
    starts.varint(ids[start]);
    lengths.varint(end - start);
  }
  return [starts.view(), lengths.view()];
}

export function decodeIds([startBytes, lengthBytes]: StoredIds, pages: number): PageIds {
  const starts = new ByteReader(startBytes);
  const lengths = new ByteReader(lengthBytes);
  const ids = new Int32Array(pages);
  let greatest = 0;
  for (let page = 0; page < pages; ) {
    let id = starts.varint();
    for (const end = Math.min(pages, page + lengths.varint()); page < end; ) ids[page++] = id++;
    greatest = Math.max(greatest, id);
  }
  if (greatest > idLimit(pages)) throw new RangeError('an id is out of range');
  const numbers = new Int32Array(greatest);
  for (let page = 0; page < pages; page++) numbers[ids[page]] = page;
  return { ids, numbers };
}
