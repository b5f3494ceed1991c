import { fileURLToPath } from 'node:url';
import { isMarkdownFile } from '../../../indexer/src/face/files.js';
import type { Note } from '../render/note.js';
import type { Site } from '../site.js';
import type { ContentVersions } from './content-versions.js';
import { type DevServer, dependentsOf, isStyleOrImage, vitePath } from './modules.js';

/** What a page was made from when it was last read. */
export interface Inputs {
  /** The route's file. */
  source: string;
  /** A hash of the page's props, less the content of the entries in them. */
  shape: string;
  /** Whether its props hold entries, as those of a pagination do. */
  isGivenEntries: boolean;
  note: Note | undefined;
  /** The versions of the entries that the page used one by one, by key. */
  used: Map<string, string | undefined>;
  /** The versions of the collections that it listed, and of the entries in its props. */
  listed: Map<string, string | undefined>;
}

/** A list that more pages than this show is part of the layout, such as "recent posts": not worth reading again. */
const MAX_PAGES_PER_LIST = 25;

/** What the changed files reach by way of imports. */
function followImports(server: DevServer, files: string[], content: ContentVersions, sources: Set<string>) {
  const [byCode, byEntries] = [new Set<string>(), new Set<string>()];
  // A loose file is one that no module imports. Any page may still read it, or have a glob that now matches it.
  let hasLooseFile = false;
  for (const file of files) {
    const dependents = dependentsOf(server, file);
    const isEntry = !sources.has(file) && content.mayHold(file);
    for (const dependent of dependents) (isEntry ? byEntries : byCode).add(dependent);
    // A stylesheet or an image that is in use has no dependent but itself.
    const isImported =
      dependents.length > 0 && (isStyleOrImage(file) || dependents.some((other) => other !== file));
    hasLooseFile ||= !isImported && !isEntry && !sources.has(file);
  }
  return { byCode, byEntries, hasLooseFile };
}

/** Gives a function that tells whether a page must be read again, now that `files` have changed. */
export function changeFinder(
  site: Site,
  server: DevServer,
  files: Set<string>,
  content: ContentVersions,
  all: Inputs[],
) {
  const generated = `${vitePath(fileURLToPath(site.config.root), '.astro')}/`;
  const own = [...files].filter((file) => !file.startsWith(generated));
  const sources = new Set(all.map(({ source }) => source));
  const { byCode, byEntries, hasLooseFile } = followImports(server, own, content, sources);
  const isAffected = (file = '') => byCode.has(file) || byEntries.has(file);
  const middleware = vitePath(fileURLToPath(site.config.srcDir), 'middleware');
  const affectsAll = [...own, ...byCode].some(
    (file) => file.startsWith(`${middleware}.`) || file.startsWith(`${middleware}/`),
  );

  // How many pages list each collection or entry. To import an entry's file, as a wide glob does, is to list it.
  const readers = new Map<string, number>();
  for (const { listed } of all)
    for (const key of listed.keys()) readers.set(key, (readers.get(key) ?? 0) + 1);
  const importers = all.filter(({ source }) => byEntries.has(source)).length;
  const differs = ([key, version]: [string, string | undefined]) => content.versions.get(key) !== version;

  return ({ source, isGivenEntries, note, used, listed }: Inputs): boolean => {
    const isAboutOneFile = note?.claim !== undefined || isMarkdownFile(source);
    // A page with no entries of its own may have nothing to show but the list.
    const matters = (pages = 0) => pages <= MAX_PAGES_PER_LIST || !(isAboutOneFile || isGivenEntries);
    return (
      affectsAll ||
      byCode.has(source) ||
      (byEntries.has(source) && matters(importers)) ||
      (hasLooseFile && !isAboutOneFile) ||
      [...used].some((pair) => differs(pair) || isAffected(content.files.get(pair[0]))) ||
      [...listed].some((pair) => differs(pair) && matters(readers.get(pair[0])))
    );
  };
}
