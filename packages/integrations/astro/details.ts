import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readData } from '../../indexer/src/data/index.js';
import { readText } from '../../indexer/src/files/decode.js';
import { isMarkdownFile } from '../../indexer/src/markdown/extensions.js';
import { readFrontMatter } from '../../indexer/src/markdown/front-matter.js';
import { isSkipped } from '../../indexer/src/page.js';
import type { PageDetails } from '../../indexer/src/types.js';
import { withUsableImages } from './images.js';
import type { Match } from './join.js';
import type { CollectionOptions } from './options.js';
import type { Note } from './render/note.js';
import { isErrorRoute, type Site } from './site.js';

function frontMatterOf({ config }: Site, path: string | undefined): Record<string, unknown> | undefined {
  if (!path || !isMarkdownFile(path)) return undefined;
  const file = resolve(fileURLToPath(config.root), path);
  return existsSync(file) ? readFrontMatter(readText(file, 'text'), path).data : undefined;
}

function optionsOf({ settings: { collections = {} } }: Site, name: string): CollectionOptions | false {
  if (Array.isArray(collections)) return collections.includes(name) && {};
  const options = Object.hasOwn(collections, name) ? collections[name] : true;
  return options === true ? {} : options;
}

/** What is known of a page beyond its HTML; `false` leaves it out. */
export function detailsOf(site: Site, note: Note, match: Match | undefined): PageDetails | false | undefined {
  if (!note.isPage || isErrorRoute(note.route)) return false;
  const own = frontMatterOf(site, site.routes.find(({ pattern }) => pattern === note.route)?.entrypoint);
  if (own || !match) return own && { data: withUsableImages(site, own) };

  const { collection, id, filePath } = match.entry;
  // A collection's schema drops the keys that it does not declare, such as `tags` or `search`.
  const data = { ...frontMatterOf(site, filePath), ...match.entry.data };
  if (match.isQuoted) {
    return isSkipped(readData(data, { file: filePath ?? id, drafts: true, warn() {} })) ? false : undefined;
  }
  const options = optionsOf(site, collection);
  return options && { ...options, data: withUsableImages(site, data), collections: [collection] };
}

/** Names in the `collections` option that no page belongs to, which is how a misspelling shows. */
export function collectionWarnings({ settings }: Site, matches: Map<string, Match>): string[] {
  const { collections = [] } = settings;
  const found = [...new Set([...matches.values()].map(({ entry }) => entry.collection))].sort();
  return (Array.isArray(collections) ? collections : Object.keys(collections))
    .filter((name) => !found.includes(name))
    .map(
      (name) =>
        `"collections": no page belongs to "${name}". The collections with pages are: ${found.join(', ') || 'none'}`,
    );
}
