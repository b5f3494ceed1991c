import { fileURLToPath } from 'node:url';
import { isMarkdownFile } from '../../../indexer/src/face/files.js';
import type { Note } from '../render/note.js';
import type { Site } from '../site.js';
import type { ContentVersions } from './content-versions.js';
import { type DevServer, dependentsOf, vitePath } from './modules.js';

/** What a page was made from when it was last read. */
export interface Inputs {
  /** The route's file. */
  source: string;
  /** A hash of the page's props, less the content of the entries in them. */
  shape: string;
  note: Note | undefined;
  /** The versions of the entries that the page used one by one, by key. */
  used: Map<string, string | undefined>;
  /** The versions of the collections that it listed, and of the entries in its props. */
  listed: Map<string, string | undefined>;
}

/** A list that more pages than this show is part of the layout, such as "recent posts": not worth reading again. */
const MAX_PAGES_PER_LIST = 25;

/** Gives a function that tells whether a page must be read again, now that `files` have changed. */
export function changeFinder(
  site: Site,
  server: DevServer,
  files: Set<string>,
  content: ContentVersions,
  all: Inputs[],
) {
  const root = fileURLToPath(site.config.root);
  const generated = `${vitePath(root, '.astro')}/`;
  const sources = new Set(all.map(({ source }) => source));
  const entryFiles = new Set(content.files.values());
  const affected = new Set<string>();
  // A loose file is one that no module imports. Any page may still read it, or have a glob that now matches it.
  let hasLooseFile = false;
  for (const file of files) {
    if (file.startsWith(generated)) continue;
    const dependents = dependentsOf(server, file);
    for (const dependent of dependents) affected.add(dependent);
    hasLooseFile ||= dependents.length === 0 && !entryFiles.has(file) && !sources.has(file);
  }
  const middleware = vitePath(fileURLToPath(site.config.srcDir), 'middleware');
  const affectsAll = [...files, ...affected].some(
    (file) => file.startsWith(`${middleware}.`) || file.startsWith(`${middleware}/`),
  );

  // How many pages list each collection or entry.
  const readers = new Map<string, number>();
  for (const { listed } of all)
    for (const key of listed.keys()) readers.set(key, (readers.get(key) ?? 0) + 1);
  const differs = ([key, version]: [string, string | undefined]) => content.versions.get(key) !== version;

  return ({ source, note, used, listed }: Inputs): boolean => {
    const isAboutOneFile = note?.claim !== undefined || isMarkdownFile(source);
    const matters = (key: string) => !isAboutOneFile || (readers.get(key) ?? 0) <= MAX_PAGES_PER_LIST;
    return (
      affectsAll ||
      affected.has(source) ||
      (hasLooseFile && !isAboutOneFile) ||
      [...used].some((pair) => differs(pair) || affected.has(content.files.get(pair[0]) ?? '')) ||
      [...listed].some((pair) => differs(pair) && matters(pair[0]))
    );
  };
}
