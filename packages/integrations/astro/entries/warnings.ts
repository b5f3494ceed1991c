/** Tells the owner where a wish to keep pages out of search may not have been met. */
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { optsOut } from '../../shared/page-data.js';
import { type Entry, keyOf } from '../render/note.js';
import { collectionOptions, fieldsOf } from '../settings.js';
import type { Site } from '../site.js';
import type { Match } from './match.js';
import type { SourceFiles } from './source-files.js';

const FILES_NAMED = 20;

const isText = (path = '') => /\.(mdx?|mdoc|markdown)$/i.test(path);

/** Names in the `collections` option that no page belongs to, which is how a misspelling shows. */
export function unknownCollections({ settings }: Site, matches: Map<string, Match>): string[] {
  const { collections = [] } = settings;
  const found = [...new Set([...matches.values()].map(({ entry }) => entry.collection))].sort();
  return (Array.isArray(collections) ? collections : Object.keys(collections))
    .filter((name) => !found.includes(name))
    .map(
      (name) =>
        `"collections": no page belongs to "${name}". The collections with pages are: ${found.join(', ') || 'none'}`,
    );
}

/** Names the entries that opt out and were matched to no page. Each has none, or has one that is being searched. */
export async function unplacedOptOuts(
  { settings }: Site,
  sources: SourceFiles,
  loaded: Entry[],
  matches: Map<string, Match>,
): Promise<string[]> {
  const matched = [...matches.values()].map(({ entry }) => entry);
  const placed = new Set(matched.map(keyOf));
  const withPages = new Set(matched.map(({ collection }) => collection));
  const names = new Set<string>();
  for (const entry of loaded) {
    if (placed.has(keyOf(entry))) continue;
    const { collection, id, filePath } = entry;
    const options = collectionOptions(settings, collection);
    // A list of collections also leaves out those that only hold data, such as authors. They need no warning.
    const isOnlyData = Array.isArray(settings.collections) && !isText(filePath) && !withPages.has(collection);
    const data = { ...(await sources.dataOf(entry)), ...entry.data };
    if ((!options && !isOnlyData) || optsOut(data, fieldsOf(settings, collection))) {
      names.add(
        isText(filePath) ? `${filePath}` : `"${id}" in ${filePath ?? `the collection "${collection}"`}`,
      );
    }
  }
  if (names.size === 0) return [];
  const more = names.size > FILES_NAMED ? ` and ${names.size - FILES_NAMED} more` : '';
  return [
    `No page was found for these entries, which opt out of search: ${[...names].sort().slice(0, FILES_NAMED).join(', ')}${more}. ` +
      'If one has a page, that page is searched: pass the entry itself in the props of getStaticPaths, or give the page `noindex`.',
  ];
}

/** The Markdown files in `src/` that opt out, for when nothing is known of the site's entries. */
export function filesThatOptOut({ config }: Site, sources: SourceFiles): string[] {
  const [root, src] = [fileURLToPath(config.root), fileURLToPath(config.srcDir)];
  return readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((path) => isText(path))
    .map((path) => relative(root, join(src, path)))
    .filter((path) => optsOut(sources.frontMatterOf(path) ?? {}));
}
