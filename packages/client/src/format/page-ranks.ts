/**
 * The part of the page table that says how each page stands among the others:
 *
 *     marks     a byte a page: 4 × its popularity + its kind
 *     copies    a varint a page: how far back the last copy of it is, or 0. None if no page has a copy.
 *     folders   the folders of the site's versions, the newest first
 *     versions  a varint a page: 1 + the number of its folder, or 0. None if there are no folders.
 *     pins      each query that the site pins a page to, with that page, in the order of the hits
 *
 * With `/v1/a/`, `/v1/b/`, `/v2/a/` and `/v2/b/`, the copies are 0 0 2 2, the folders are `/v2/` and `/v1/`,
 * and the versions are 2 2 1 1.
 */
import { ByteReader, ByteWriter } from './bytes.js';

export enum PageKind {
  Plain,
  Stub,
  ReleaseNotes,
  Print,
}

export interface PageRank {
  /** How many pages link to it. */
  votes: number;
  kind: PageKind;
  /** The same for all copies and versions of a page, and absent if it has none. */
  copyOf?: string;
  /** `age` is 0 for the newest folder. */
  version?: { folder: string; age: number };
  /** The queries that it comes first for, each with its place among the pinned pages. */
  pins?: [query: string, place: number][];
}

export interface PageRanks {
  /** 0 with no votes, then one more for each doubling. */
  popularity: Uint8Array;
  kinds: Uint8Array;
  /** The first page among a page's copies. Empty if no page has a copy. */
  originals: Int32Array;
  folders: string[];
  /** The number of a page's folder, or -1. Empty if there are no folders. */
  versions: Int32Array;
  pins: Pin[];
}

type Pin = [query: string, page: number];

export type StoredRanks = [
  marks: Uint8Array,
  copies: Uint8Array,
  folders: string[],
  versions: Uint8Array,
  pins: Pin[],
];

function varints(numbers: number[]): Uint8Array {
  const out = new ByteWriter();
  if (numbers.some(Boolean)) for (const number of numbers) out.varint(number);
  return out.view();
}

/** One for each page, or none. */
function readVarints(bytes: Uint8Array, pages: number): Int32Array {
  const reader = new ByteReader(bytes);
  const numbers = new Int32Array(bytes.length && pages);
  for (let page = 0; page < numbers.length; page++) numbers[page] = reader.varint();
  return numbers;
}

export function encodeRanks(pages: PageRank[]): StoredRanks {
  const lastCopies = new Map<string | undefined, number>();
  const folders: string[] = [];
  const copies = pages.map(({ copyOf, version }, page) => {
    if (version) folders[version.age] = version.folder;
    const last = lastCopies.get(copyOf) ?? page;
    if (copyOf) lastCopies.set(copyOf, page);
    return page - last;
  });
  return [
    Uint8Array.from(pages, ({ votes, kind }) => 4 * Math.floor(Math.log2(2 * votes || 1)) + kind),
    varints(copies),
    folders,
    varints(pages.map(({ version }) => (version ? version.age + 1 : 0))),
    pages
      .flatMap(({ pins = [] }, page) => pins.map(([query, place]) => ({ query, place, page })))
      .sort((a, b) => a.place - b.place)
      .map(({ query, page }) => [query, page]),
  ];
}

export function decodeRanks([marks, copies, folders, versions, pins = []]: StoredRanks): PageRanks {
  const originals = readVarints(copies, marks.length);
  originals.forEach((back, page) => {
    originals[page] = back ? originals[page - back] : page;
  });
  return {
    popularity: marks.map((mark) => mark >> 2),
    kinds: marks.map((mark) => mark & 3),
    originals,
    folders,
    versions: readVarints(versions, marks.length).map((number) => number - 1),
    pins,
  };
}

/** For a format that has none: no page has votes, copies or a kind. */
export const noRanks = (pages: number): PageRanks =>
  decodeRanks([new Uint8Array(pages), new Uint8Array(), [], new Uint8Array(), []]);
