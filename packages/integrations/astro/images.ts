import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { toPlain } from './render/plain.js';
import { baseOf, type Site } from './site.js';

const BESIDE_THE_SOURCE = /^(\.\.?|~|@\w*)\/.*\.(png|jpe?g|gif|webp|avif|svg)$/i;

const isImported = (value: object): value is { src: string } =>
  'format' in value && 'src' in value && typeof value.src === 'string';

/**
 * Leaves out the images that a visitor could not load, so that the page's `og:image` stands instead:
 * paths in the source folder, and originals that Astro has replaced with optimised copies.
 */
export function withUsableImages(site: Site, data: Record<string, unknown>): Record<string, unknown> {
  const base = baseOf(site);
  const kept = Object.entries(data).filter(
    ([, value]) => typeof value !== 'string' || !BESIDE_THE_SOURCE.test(value),
  );
  return toPlain(Object.fromEntries(kept), (value) => {
    if (!isImported(value)) return undefined;
    const src = value.src.startsWith(base) ? value.src.slice(base.length - 1) : value.src;
    const isPublished = site.dir === undefined || existsSync(join(site.dir, decodeURI(src)));
    return isPublished ? { ...value, src } : null;
  }) as Record<string, unknown>;
}
