/** Packs the blocks of a group of pages into text files. */
import { textPath } from '../../../client/src/format/names.js';
import type { Block, PageDetails, Slice } from '../../../client/src/format/text.js';
import { type TextStart, textFileId } from '../../../client/src/format/text-map.js';
import type { Page } from '../sources/page.js';
import { compressFile, type DataFile, framed, hashOf, payloadOf } from '../write/data-file.js';

/** Characters in a text file, unless files are scarce. Below the least, a request's own overhead outweighs the saving. */
const LEAST_SIZE = 1800;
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

const laterFileSize = (size: number) => Math.min(MOST_SIZE, Math.max(LEAST_SIZE, 0.42 * size ** 0.9));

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

/** The files that each of a page's blocks would like. */
function wishesOf(page: PageText): number[] {
  const size = page.blocks.reduce((sum, [text]) => sum + text.length, headSize(page));
  const later = laterFileSize(size);
  return page.blocks.map(([text], at) =>
    at ? text.length / later : (headSize(page) + text.length) / LEAST_SIZE,
  );
}

/** Shares the blocks evenly among at most `quota` files, none smaller than it would like to be. */
function sliceText(pages: PageText[], quota: number): Slice[][] {
  const files: Slice[][] = [];
  const wishes = pages.map(wishesOf);
  // What is still to pack, what the current file holds and what it should hold, all counted in wished-for files.
  let left = wishes.flat().reduce((sum, wish) => sum + wish, 0);
  let filled = Infinity;
  let target = 0;
  for (const [i, page] of pages.entries()) {
    const { id, url, title, details, blocks } = page;
    let slice: Slice | undefined;
    let sliceSize = 0;
    blocks.forEach((block, at) => {
      const added = wishes[i][at];
      // Each slice repeats its page's details, so a slice is never smaller than they are.
      if (filled >= target && files.length < quota && (!slice || sliceSize >= headSize(page))) {
        target = Math.max(1, left / (quota - files.length) - added / 2);
        files.push([]);
        filled = 0;
        slice = undefined;
      }
      if (!slice) {
        slice = [id, url, title, details, at, []];
        files[files.length - 1].push(slice);
        sliceSize = 0;
      }
      slice[5].push(block);
      sliceSize += block[0].length;
      filled += added;
      left -= added;
    });
  }
  return files;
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
