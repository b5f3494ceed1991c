import { readData } from '../../indexer/src/sources/data/index.js';
import { isSkipped } from '../../indexer/src/sources/page.js';
import type { PageDetails } from '../../indexer/src/types.js';
import { withUsableImages } from './images.js';
import type { Match } from './join.js';
import type { CollectionOptions } from './options.js';
import type { Note } from './render/note.js';
import { isErrorRoute, type Site } from './site.js';
import type { SourceFiles } from './source-files.js';

function optionsOf({ settings: { collections = {} } }: Site, name: string): CollectionOptions | false {
  if (Array.isArray(collections)) return collections.includes(name) && {};
  const options = Object.hasOwn(collections, name) ? collections[name] : true;
  return options === true ? {} : options;
}

/** What is known of a page beyond its HTML; `false` leaves it out. */
export async function detailsOf(
  site: Site,
  sources: SourceFiles,
  note: Note,
  match: Match | undefined,
): Promise<PageDetails | false | undefined> {
  if (!note.isPage || isErrorRoute(note.route)) return false;
  const route = site.routes.find(({ pattern }) => pattern === note.route);
  const own = route && sources.frontMatterOf(route.entrypoint);
  if (own || !match) return own && { data: withUsableImages(site, own) };

  const { collection, id, filePath } = match.entry;
  const data = { ...(await sources.dataOf(match.entry)), ...match.entry.data };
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
