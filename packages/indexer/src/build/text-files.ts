import { fileName } from '../../../client/src/format/manifest.js';
import type { TextFile } from '../../../client/src/format/pages.js';
import type { Block, PageDetails, Slice } from '../../../client/src/format/text.js';
import type { Page } from '../page.js';
import { type DataFile, encodeFile } from './data-file.js';

/** Characters that a text file has at least. Below this, a request's own overhead outweighs the saving. */
const LEAST_SIZE = 1800;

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

/** Packs a batch's blocks into at most `quota` files, numbered from `firstId`. */
export function packText(pages: PageText[], language: string, firstId: number, quota: number) {
  let total = 0;
  for (const page of pages) total += page.blocks.reduce((sum, [text]) => sum + text.length, headSize(page));
  const starts: TextFile[] = [];
  const contents: Slice[][] = [];
  let size = Infinity;
  let target = 0;
  for (const page of pages) {
    const { number, url, title, details, blocks } = page;
    let slice: Slice | undefined;
    let sliceSize = 0;
    blocks.forEach((block, at) => {
      // Each slice repeats its page's details, so a slice is never smaller than they are.
      if (size >= target && starts.length < quota && (!slice || sliceSize >= headSize(page))) {
        target = Math.max(LEAST_SIZE, total / (quota - starts.length) - block[0].length / 2);
        starts.push([firstId + starts.length, number, at]);
        contents.push([]);
        size = 0;
        slice = undefined;
      }
      if (!slice) {
        slice = [number, url, title, details, at, []];
        contents[contents.length - 1].push(slice);
        sliceSize = 0;
      }
      slice[5].push(block);
      const added = block[0].length + (at ? 0 : headSize(page));
      sliceSize += block[0].length;
      size += added;
      total -= added;
    });
  }
  const files: DataFile[] = contents.map((slices, i) =>
    encodeFile(fileName(language, 'text', firstId + i), slices),
  );
  return { starts, files };
}
