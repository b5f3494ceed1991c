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

/** Most hits show a page's opening, so where files are scarce, those of later blocks are this many times as large. */
const LATER_RATIO = 3;
/** However like its neighbour a page is, this share of it counts as new. */
const LEAST_NOVELTY = 1 / 32;

/** The characters in a file of a page's opening, and in one of its later blocks. */
function fileSizes(size: number, floor: number) {
  // The least up to 19,000 characters, and the most from 166,000: larger files compress better, and a very long page
  // must not use up the files of the others.
  const later = Math.min(MOST_SIZE, Math.max(LEAST_SIZE, 0.2 * size ** 0.9));
  return { opening: Math.max(LEAST_SIZE, floor), later: Math.max(later, LATER_RATIO * floor) };
}

/**
 * The least size of a page's files on a site where they are scarce. At a `scarcity` of 1, it holds no page back.
 * Visitors pay for compressed bytes, and a page that is like the one before it adds few of those to their file. So a
 * reference of generated pages gets large files, and leaves small ones for the prose.
 */
export function floorOfFiles(scarcity: number, likeness: number): number {
  const novelty = Math.max(LEAST_NOVELTY, (1 - likeness) ** 2);
  return (scarcity * (LEAST_SIZE / LATER_RATIO) * LEAST_NOVELTY) / novelty;
}

/** The files that a page's text would like, perhaps a fraction of one. */
export function filesWanted(size: number, floor: number): number {
  const { opening, later } = fileSizes(size, floor);
  const first = Math.min(size, BLOCK_SIZE);
  return first / opening + (size - first) / later;
}

export interface PageText {
  id: number;
  url: string;
  title: string;
  details: string;
  blocks: Block[];
  /** See `floorOfFiles`. */
  floor: number;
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
  /** The files that it would like, and its claim on those that there are. */
  wish: number;
  claim: number;
}

function placeBlocks(page: PageText): PlacedBlock[] {
  const size = page.blocks.reduce((sum, [text]) => sum + text.length, headSize(page));
  const [liked, allowed] = [fileSizes(size, 0), fileSizes(size, page.floor)];
  return page.blocks.map(([text], at) => {
    const kind = at ? 'later' : 'opening';
    const length = text.length + (at ? 0 : headSize(page));
    return { page, at, wish: length / liked[kind], claim: length / allowed[kind] };
  });
}

const claimOf = (blocks: PlacedBlock[]) => blocks.reduce((sum, { claim }) => sum + claim, 0);

/** Shares blocks among at most `quota` files by their claims. No file is smaller than it would like to be. */
function fillFiles(blocks: PlacedBlock[], quota: number): Slice[][] {
  const files: Slice[][] = [];
  let left = claimOf(blocks);
  /** What the current file still lacks. */
  let lacking = { wish: 0, claim: 0 };
  let slice: Slice | undefined;
  let sliceSize = 0;
  for (const { page, at, wish, claim } of blocks) {
    if (slice?.[0] !== page.id) slice = undefined;
    const isFull = lacking.wish <= 0 && lacking.claim <= 0;
    // Each slice repeats its page's details, so a slice is never smaller than they are.
    if (isFull && files.length < quota && (!slice || sliceSize >= headSize(page))) {
      lacking = { wish: 1, claim: left / (quota - files.length) - claim / 2 };
      files.push([]);
      slice = undefined;
    }
    if (!slice) {
      slice = [page.id, page.url, page.title, page.details, at, []];
      files[files.length - 1].push(slice);
      sliceSize = 0;
    }
    slice[5].push(page.blocks[at]);
    sliceSize += page.blocks[at][0].length;
    lacking.wish -= wish;
    lacking.claim -= claim;
    left -= claim;
  }
  return files;
}

/** The openings, then the later blocks. They share a file only in a group that may have no more than one. */
function sliceText(pages: PageText[], quota: number): Slice[][] {
  const placed = pages.flatMap(placeBlocks);
  const openings = placed.filter(({ at }) => at === 0);
  const later = placed.filter(({ at }) => at > 0);
  if (!later.length) return fillFiles(openings, quota);
  if (quota === 1)
    return [pages.map(({ id, url, title, details, blocks }) => [id, url, title, details, 0, blocks])];
  const share = claimOf(openings) / claimOf(placed);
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
