import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { BuildError, type Problem } from '../../indexer/src/common/errors.js';
import type { Options } from '../../indexer/src/options/options.js';
import { languageTag } from '../../indexer/src/sources/data/language.js';
import { isObject, Lookup } from '../../indexer/src/sources/data/lookup.js';
import { textsOf } from '../../indexer/src/sources/data/values.js';
import { readText } from '../../indexer/src/sources/files/decode.js';
import { parseJson } from '../../indexer/src/sources/files/json.js';
import { quote } from '../../indexer/src/sources/files/text.js';
import type { FoundFile } from '../../indexer/src/sources/files/walk.js';
import { recordsIn } from '../../indexer/src/sources/records/shapes.js';
import { type Entry, readEntry } from './shapes.js';

/** One JSON file that lists pages. */
export interface Listing {
  file: string;
  entries: Entry[];
  /** Given by our own template. */
  baseUrl?: string;
  language?: string;
  problems: Problem[];
  /** The keys of its first object, when none of its objects has a URL. */
  strangeKeys?: string[];
}

const OUR_NAME = /^sitesift\.json$/i;
const LIKELY_NAME = /^index\.json$|search|lunr|fuse|algolia/i;
/** Relearn assigns its JSON to a variable. */
const SCRIPT_NAME = /^(searchindex|index\.search)(\.[\w-]+)*\.js$/i;
const ASSIGNMENT = /^\s*(?:var|let|const)\s+\w+\s*=(?=\s*\[)/;
const FINGERPRINT = /[._-][\da-f]{32,}(?=\.js(on)?$)/i;

export const isCandidate = (file: string) => /\.json$/i.test(file) || SCRIPT_NAME.test(basename(file));

/** Hugo leaves the files of earlier builds in place, so a fingerprinted file has stale siblings. */
function newestOfEach(files: FoundFile[]): string[] {
  const oldestFirst = files.toSorted((a, b) => a.mtimeMs - b.mtimeMs);
  const newest = new Map(oldestFirst.map(({ file }) => [file.replace(FINGERPRINT, ''), file]));
  return [...newest.values()].sort();
}

/** From `fr/index.json`, `fr.search-data.json` or `searchindex.fr.js`. */
function languageOfPath(path: string): string | undefined {
  const [folder] = path.split(/[/\\]/).slice(0, -1);
  const names = [...basename(path).split('.').slice(0, -1), folder ?? ''];
  // Most words of three letters, "min" among them, are the code of some language.
  return names.filter((name) => /^[a-z]{2}([_-]|$)/i.test(name)).find(languageTag);
}

/** Keeps the lines where they were, for messages. */
function jsonIn(text: string): string {
  return ASSIGNMENT.test(text)
    ? text.replace(ASSIGNMENT, (code) => code.replace(/\S/g, '')).replace(/;\s*$/, '')
    : text;
}

function readListing(file: string, publicDir: string, fields: Options['fields']): Listing {
  const listing: Listing = { file, entries: [], problems: [] };
  const attempt = (action: () => void, line?: number) => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      listing.problems.push(...error.problems.map((problem) => ({ line, ...problem })));
    }
  };
  attempt(() => {
    const json = jsonIn(readText(file, 'text'));
    const value = parseJson(json, file);
    const header = new Lookup(isObject(value) && !Array.isArray(value) ? value : {});
    [listing.baseUrl] = textsOf(header.get('baseURL'));
    listing.language =
      languageTag(textsOf(header.get('language'))[0] ?? '') ?? languageOfPath(relative(publicDir, file));
    // Our template, for a language that has no pages yet.
    if (String(header.get('pages')) === '') return;
    const records = recordsIn(value, json, file);
    const unread: Problem[] = [];
    for (const { record, line } of records) {
      attempt(() => {
        const entry = isObject(record) && readEntry(record, file, line, fields);
        if (entry) listing.entries.push(entry);
        else unread.push({ file, line, cause: 'expected an object with the URL of a page' });
      }, line);
    }
    if (unread.length < records.length) listing.problems.push(...unread);
    else if (records.length > 0)
      listing.strangeKeys = isObject(records[0].record) ? Object.keys(records[0].record) : [];
  });
  return listing;
}

function strangeShape({ file, strangeKeys }: Listing): Problem[] {
  if (!strangeKeys) return [];
  const keys = strangeKeys.slice(0, 12).map(quote).join(', ') || 'none';
  const cause = `has no key that is known to hold a page's URL (its keys: ${keys}). Name yours, as in --field url=<key> --field title=<key> --field body=<key>`;
  return [{ file, cause }];
}

const NOTHING_FOUND = `has no JSON that lists the site's pages. To have Hugo write it:
  1. Run "npx sitesift hugo --init" in the site's folder.
  2. Add the lines that it prints to Hugo's config.
  3. Run "hugo", then this command again.
If the site already writes such a file, name it with --json <file>`;

/** Reads the files that `json` names, or else those among `files` that list the site's pages. */
export function findListings(
  publicDir: string,
  files: FoundFile[],
  json: string[],
  fields: Options['fields'],
): Listing[] {
  const read = (paths: string[]) => paths.map((file) => readListing(file, publicDir, fields));
  const insist = (listings: Listing[]) =>
    listings.map((listing) => ({ ...listing, problems: [...listing.problems, ...strangeShape(listing)] }));
  if (json.length > 0) {
    const inPublic = (file: string) => !existsSync(file) && existsSync(join(publicDir, file));
    return insist(read(json.map((file) => (inPublic(file) ? join(publicDir, file) : file))));
  }

  const candidates = newestOfEach(files.filter(({ file }) => isCandidate(file)));
  const ours = candidates.filter((file) => OUR_NAME.test(basename(file)));
  if (ours.length > 0) return insist(read(ours));

  const isLikely = (file: string) => LIKELY_NAME.test(basename(file));
  const hasText = ({ entries }: Listing) => entries.some(({ body }) => body);
  const isBroken = ({ entries, problems }: Listing) => entries.length === 0 && problems.length > 0;
  const likely = read(candidates.filter(isLikely));
  // A file with text is the search index; one without may be an archive or a menu.
  for (const fits of [hasText, ({ entries }: Listing) => entries.some(({ title }) => title)]) {
    if (likely.some(fits)) return likely.filter((listing) => fits(listing) || isBroken(listing));
  }
  if (likely.some(isBroken)) return likely.filter(isBroken);
  const others = read(candidates.filter((file) => !isLikely(file))).filter(hasText);
  if (others.length > 0) return others;
  throw new BuildError([...likely.flatMap(strangeShape), { file: publicDir, cause: NOTHING_FOUND }]);
}
