import { fileName } from '../../../client/src/format/manifest.js';
import type { TextFile } from '../../../client/src/format/pages.js';
import type { Block, PageDetails, Slice } from '../../../client/src/format/text.js';
import type { Page } from '../page.js';
import { type DataFile, encodeFile } from './data-file.js';

/** Characters in a text file, unless files are scarce. Below the least, a request's own overhead outweighs the saving. */
const LEAST_SIZE = 1800;
const MOST_SIZE = 16_000;

/**
 * The files that a page's text would like, perhaps a fraction of one. They grow with its size:
 * larger files compress better, and a very long page must not use up the files of the rest.
 */
export const filesWanted = (size: number): number =>
  size / Math.min(MOST_SIZE, Math.max(LEAST_SIZE, 0.42 * size ** 0.9));

export interface PageText {
  number: number;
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

const sizeOf = (page: PageText) => page.blocks.reduce((sum, [text]) => sum + text.length, headSize(page));

/** Packs a batch's blocks into at most `quota` files, numbered from `firstId`. */
export function packText(pages: PageText[], language: string, firstId: number, quota: number) {
  const starts: TextFile[] = [];
  const contents: Slice[][] = [];
  /** All three are counted in wanted files. */
  let left = pages.reduce((sum, page) => sum + filesWanted(sizeOf(page)), 0);
  let filled = Infinity;
  let target = 0;
  for (const page of pages) {
    const { number, url, title, details, blocks } = page;
    const perCharacter = filesWanted(sizeOf(page)) / sizeOf(page);
    let slice: Slice | undefined;
    let sliceSize = 0;
    blocks.forEach((block, at) => {
      const added = (block[0].length + (at ? 0 : headSize(page))) * perCharacter;
      // Each slice repeats its page's details, so a slice is never smaller than they are.
      if (filled >= target && starts.length < quota && (!slice || sliceSize >= headSize(page))) {
        target = Math.max(1, left / (quota - starts.length) - added / 2);
        starts.push([firstId + starts.length, number, at]);
        contents.push([]);
        filled = 0;
        slice = undefined;
      }
      if (!slice) {
        slice = [number, url, title, details, at, []];
        contents[contents.length - 1].push(slice);
        sliceSize = 0;
      }
      slice[5].push(block);
      sliceSize += block[0].length;
      filled += added;
      left -= added;
    });
  }
  const files: DataFile[] = contents.map((slices, i) =>
    encodeFile(fileName(language, 'text', firstId + i), slices),
  );
  return { starts, files };
}
