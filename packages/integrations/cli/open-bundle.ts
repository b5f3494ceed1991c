import { join, resolve } from 'node:path';
import type { Search } from '../../client/src/node.js';
import { createSearch } from '../../client/src/node.js';
import { BuildError } from '../../indexer/src/index.js';
import type { Args } from './args.js';
import { isBundle, requireFolder } from './paths.js';

function locate(place: string): string {
  if (/^https?:\/\//i.test(place)) return place;
  requireFolder(place);
  const dir = [place, join(place, 'sitesift')].find(isBundle);
  if (dir) return resolve(dir);
  throw new BuildError({
    file: place,
    cause: 'holds no bundle (no manifest.bin). Run "sitesift index" first',
  });
}

/** Opens the first operand: a bundle's folder or URL, or a site that has one in the usual place. */
export function openBundle(args: Args): Promise<Search> {
  const bundle = locate(args.operands[0]);
  return createSearch({ bundle, base: args.text('base'), language: args.text('language') });
}
