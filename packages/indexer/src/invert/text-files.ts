/** Packs the blocks of a group of pages into text files. */
import {
  type Block,
  type PageDetails,
  type Slice,
  type TextStart,
  textFileId,
  textPath,
} from '../../../client/src/face/format.js';
import type { Page } from '../sources/page.js';
import { compressFile, type DataFile, framed, hashOf, payloadOf } from '../write/data-file.js';

/** Characters in a text file, unless files are scarce. Below the least, a request's own overhead outweighs the saving. */
const LEAST_SIZE = 1400;
const MOST_SIZE = 10_000;
/** Characters in a full block, roughly. */
const BLOCK_SIZE = 2500;

/**
 * The files that a page's text would like, perhaps a fraction of one. Its `opening`, which most hits show,
 * wants the smallest. Those of the rest grow with the page: larger files compress better, and a very
 * long page must not use up the files of the others.
 */
export function filesWanted(size: number): number {
  const opening = Math.min(size, BLOCK_SIZE);
  return opening / LEAST_SIZE + (size - opening) / laterFileSize(size);
}

/** The size of the files for a page's later blocks: the least up to 19,000 characters, and the most from 166,000. */
const laterFileSize = (size: number) => Math.min(MOST_SIZE, Math.max(LEAST_SIZE, 0.2 * size ** 0.9));

export interface PageText {
  id: number;
  url: string;
  title: string;
  details: string;
  blocks: Block[];
}

export function detailsOf({ description, tags, date, image, breadcrumb, filters, meta }: Page): string {
  const [collection] = filters?.find(([name]) => name === 'collection')?.[1] ?? [];
  const details: PageDetails = {
    description: description || undefined,
    tags: tags?.length ? tags : undefined,
    date,
    image,
    breadcrumb: breadcrumb?.length ? breadcrumb : undefined,
    collection: collection === undefined ? undefined : String(collection),
    meta: meta?.length ? Object.fromEntries(meta) : undefined,
  };
  const json = JSON.stringify(details);
  return json === '{}' ? '' : json;
}

const headSize = ({ url, title, details }: PageText) => url.length + title.length + details.length;

interface PlacedBlock {
  page: PageText;
  /** The block's number in its page. */
  at: number;
  /** The files that it would like. */
  wish: number;
}

function openingOf(page: PageText): PlacedBlock {
  return { page, at: 0, wish: (headSize(page) + page.blocks[0][0].length) / LEAST_SIZE };
}

function laterBlocksOf(page: PageText): PlacedBlock[] {
  const fileSize = laterFileSize(page.blocks.reduce((sum, [text]) => sum + text.length, headSize(page)));
  return page.blocks.slice(1).map(([text], i) => ({ page, at: i + 1, wish: text.length / fileSize }));
}

const wishOf = (blocks: PlacedBlock[]) => blocks.reduce((sum, { wish }) => sum + wish, 0);

/** Shares blocks evenly among at most `quota` files, none smaller than it would like to be. */
function fillFiles(blocks: PlacedBlock[], quota: number): Slice[][] {
  const files: Slice[][] = [];
  // What is still to pack, what the current file holds and what it should hold, all counted in wished-for files.
  let left = wishOf(blocks);
  let filled = Infinity;
  let target = 0;
  let slice: Slice | undefined;
  let sliceSize = 0;
  for (const { page, at, wish } of blocks) {
    if (slice?.[0] !== page.id) slice = undefined;
    // Each slice repeats its page's details, so a slice is never smaller than they are.
    if (filled >= target && files.length < quota && (!slice || sliceSize >= headSize(page))) {
      target = Math.max(1, left / (quota - files.length) - wish / 2);
      files.push([]);
      filled = 0;
      slice = undefined;
    }
    if (!slice) {
      slice = [page.id, page.url, page.title, page.details, at, []];
      files[files.length - 1].push(slice);
      sliceSize = 0;
    }
    slice[5].push(page.blocks[at]);
    sliceSize += page.blocks[at][0].length;
    filled += wish;
    left -= wish;
  }
  return files;
}

/** The openings, then the later blocks. They share a file only in a group that may have no more than one. */
function sliceText(pages: PageText[], quota: number): Slice[][] {
  const openings = pages.map(openingOf);
  const later = pages.flatMap(laterBlocksOf);
  if (!later.length) return fillFiles(openings, quota);
  if (quota === 1)
    return [pages.map(({ id, url, title, details, blocks }) => [id, url, title, details, 0, blocks])];
  const share = wishOf(openings) / (wishOf(openings) + wishOf(later));
  const first = fillFiles(openings, Math.min(quota - 1, Math.ceil(quota * share)));
  return [...first, ...fillFiles(later, quota - first.length)];
}

export interface PackedText {
  hash: string;
  starts: TextStart[];
  files: DataFile[];
}

export function packText(pages: PageText[], language: string, group: number, quota: number): PackedText {
  const contents = sliceText(pages, quota);
  const payloads = contents.map(payloadOf);
  const hash = hashOf(payloads);
  return {
    hash,
    starts: contents.map(([[id, , , , block]]) => [id, block]),
    files: payloads.map((payload, i) =>
      compressFile(framed(textPath(language, textFileId(group, hash, i)), payload)),
    ),
  };
}
