/** Finds the listings among the JSON files in Hugo's output. */
import { basename } from 'node:path';
import { quote } from '../../../indexer/src/face/files.js';
import { BuildError, type Problem } from '../../../indexer/src/index.js';
import type { FoundFile } from '../output.js';
import type { Listing, ListingReader } from './read.js';

const LIKELY_NAME = /^index\.json$|search|lunr|fuse|algolia/i;
/** Relearn's listing is a script. */
const SCRIPT_NAME = /^(searchindex|index\.search)(\.[\w-]+)*\.js$/i;
const FINGERPRINT = /[._-][\da-f]{32,}(?=\.js(on)?$)/i;

const NOTHING_FOUND = `has no JSON that lists the site's pages. To have Hugo write it:
  1. Run "npx sitesift hugo --init" in the site's folder.
  2. Put {{ partial "sitesift.html" . }} in a layout that the site uses.
  3. Run "npx sitesift hugo --build".
If the site already writes such a file, name it with --json <file>`;

export const mayBeListing = (file: string) => /\.json$/i.test(file) || SCRIPT_NAME.test(basename(file));

export const hasOurName = (file: string) => basename(file).toLowerCase() === 'sitesift.json';

/** Hugo leaves the files of earlier builds in place, so a fingerprinted file has stale siblings. */
function newestOfEach(files: FoundFile[]): string[] {
  const oldestFirst = files.toSorted((a, b) => a.mtimeMs - b.mtimeMs);
  const newest = new Map(oldestFirst.map(({ file }) => [file.replace(FINGERPRINT, ''), file]));
  return [...newest.values()].sort();
}

/** The problems of a file that is taken for a listing, among them a shape that we do not know. */
export function problemsIn({ file, problems, strangeKeys }: Listing): Problem[] {
  if (!strangeKeys) return problems;
  const keys = strangeKeys.slice(0, 12).map(quote).join(', ') || 'none';
  const cause = `has no key that is known to hold a page's URL (its keys: ${keys}). Name yours, as in --field url=<key> --field title=<key>`;
  return [...problems, { file, cause }];
}

const hasText = ({ entries }: Listing) => entries.some(({ body }) => body);
const hasTitles = ({ entries }: Listing) => entries.some(({ title }) => title);
export const isBroken = ({ entries, problems }: Listing) => entries.length === 0 && problems.length > 0;

/** Prefers our own listings, then a theme's by their names, then any JSON that has URLs and text. */
export function findListings(dir: string, files: FoundFile[], reader: ListingReader): Listing[] {
  const candidates = newestOfEach(files.filter(({ file }) => mayBeListing(file)));
  const read = (test: (file: string) => boolean) => candidates.filter(test).map((file) => reader.read(file));
  const ours = read(hasOurName);
  if (ours.length > 0) return ours;

  const isLikely = (file: string) => LIKELY_NAME.test(basename(file));
  const likely = read(isLikely);
  // A file with text is the search index; one without may be an archive or a menu.
  for (const fits of [hasText, hasTitles]) {
    if (likely.some(fits)) return likely.filter((listing) => fits(listing) || isBroken(listing));
  }
  if (likely.some(isBroken)) return likely.filter(isBroken);
  const others = read((file) => !isLikely(file)).filter(hasText);
  if (others.length > 0) return others;
  throw new BuildError([...likely.flatMap(problemsIn), { file: dir, cause: NOTHING_FOUND }]);
}
