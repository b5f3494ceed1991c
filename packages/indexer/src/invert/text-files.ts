/** Packs the blocks of a group of pages into text files, and takes them out again. */
import {
  type Block,
  type PageDetails,
  type Slice,
  type TextStart,
  textFileId,
  textPath,
} from '../../../client/src/face/format.js';
import type { Page } from '../sources/page.js';
import { type DataFile, decodeFile, framed, hashOf, payloadOf } from '../write/data-file.js';
import { fileSizes } from './file-sizes.js';

export interface PageText {
  id: number;
  url: string;
  title: string;
  details: string;
  blocks: Block[];
  /** See `floorOf`. */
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

/** The files are not compressed. */
export function packText(pages: PageText[], language: string, group: number, quota: number): PackedText {
  const contents = sliceText(pages, quota);
  const payloads = contents.map(payloadOf);
  const hash = hashOf(payloads);
  return {
    hash,
    starts: contents.map(([[id, , , , block]]) => [id, block]),
    files: payloads.map((payload, i) => framed(textPath(language, textFileId(group, hash, i)), payload)),
  };
}

/** Gives by id the pages of a group's compressed files. */
export function unpackText(files: DataFile[]): Map<number, Omit<PageText, 'floor'>> {
  const pages = new Map<number, Omit<PageText, 'floor'>>();
  for (const [id, url, title, details, , blocks] of files.flatMap((file) => decodeFile(file) as Slice[])) {
    const page = pages.get(id);
    if (page) page.blocks.push(...blocks);
    else pages.set(id, { id, url, title, details, blocks });
  }
  return pages;
}
