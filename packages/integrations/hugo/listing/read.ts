/** Reads a listing: a JSON file in Hugo's output that lists pages. */
import { createHash } from 'node:crypto';
import { basename, relative, resolve } from 'node:path';
import { isObject, isRecord, Lookup, languageTag, textsOf } from '../../../indexer/src/face/data.js';
import { decodeText, parseJson, readBytes } from '../../../indexer/src/face/files.js';
import { recordsIn } from '../../../indexer/src/face/readers.js';
import { BuildError, type Options, type Problem } from '../../../indexer/src/index.js';
import { type Entry, readEntry } from './entry.js';
import { lastPass } from './last-pass.js';

/** What our partial says beside the pages. See `templates.ts`. */
export interface PartialHeader {
  /** The folder of this site's role and version, such as `member/`. */
  root: string;
  /** Where this listing is published, and where those of all the project's languages, roles and versions are. */
  path: string;
  paths: string[];
  /** The SHA-256 of the permalinks of pages that are left out. */
  optedOut: Set<string>;
  lists: Set<string>;
}

export interface Listing {
  file: string;
  entries: Entry[];
  /** Given by our partial, and by the output template that version 0.1 wrote. */
  baseUrl?: string;
  partial?: PartialHeader;
  /** Hugo's name for the language, which need not be a language tag. */
  languageName?: string;
  language?: string;
  problems: Problem[];
  /** The keys of its first object, when none of its objects has a URL. */
  strangeKeys?: string[];
}

export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** Relearn assigns its JSON to a variable. */
const ASSIGNMENT = /^\s*(?:var|let|const)\s+\w+\s*=(?=\s*\[)/;

/** Takes the JSON out of a script, and keeps its lines where they were, for messages. */
function jsonIn(text: string): string {
  return ASSIGNMENT.test(text)
    ? text.replace(ASSIGNMENT, (code) => code.replace(/\S/g, '')).replace(/;\s*$/, '')
    : text;
}

/** Hugo may be halfway through a listing. To parse it, and then find where it fails, would hold up the rebuild. */
function requireEnd(text: string, file: string): void {
  if (!/[\]};]/.test(text.trimEnd().slice(-1)))
    throw new BuildError({ file, cause: 'invalid JSON: it does not end in "]" or "}"' });
}

/** From `fr/index.json`, `member/fr/index.json`, `fr.search-data.json` or `searchindex.fr.js`. */
function languageOfPath(path: string): string | undefined {
  const names = [...basename(path).split('.').slice(0, -1), ...path.split(/[/\\]/).slice(0, -1)];
  // Only two letters count, since most words of three, "min" among them, are the code of some language.
  return names.filter((name) => /^[a-z]{2}([_-]|$)/i.test(name)).find(languageTag);
}

function partialHeader(header: Lookup): PartialHeader | undefined {
  const [root, path] = [header.get('root'), header.get('path')];
  if (typeof root !== 'string' || typeof path !== 'string' || !path.endsWith('sitesift.json'))
    return undefined;
  const [paths, optedOut, lists] = ['paths', 'optedOut', 'lists'].map((key) => textsOf(header.get(key)));
  return { root, path, paths, optedOut: new Set(optedOut), lists: new Set(lists) };
}

function parseListing(file: string, text: string, publicDir: string, fields: Options['fields']): Listing {
  const json = jsonIn(text);
  const value = parseJson(json, file);
  const header = new Lookup(isRecord(value) ? value : {});
  const languageName = textsOf(header.get('language'))[0] ?? languageOfPath(relative(publicDir, file));
  const listing: Listing = {
    file,
    entries: [],
    problems: [],
    baseUrl: textsOf(header.get('baseURL'))[0],
    partial: partialHeader(header),
    languageName,
    language: languageTag(languageName ?? ''),
  };
  const pages = header.get('pages');
  if (Array.isArray(pages) && pages.length === 0) return listing;

  const records = recordsIn(value, json, file);
  const unread: Problem[] = [];
  for (const { record, line } of records) {
    try {
      const entry = isObject(record) && readEntry(record, file, line, fields);
      if (entry) listing.entries.push(entry);
      else unread.push({ file, line, cause: 'expected an object with the URL of a page' });
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      listing.problems.push(...error.problems.map((problem) => ({ line, ...problem })));
    }
  }
  if (unread.length < records.length) listing.problems.push(...unread);
  else if (records.length > 0) {
    listing.strangeKeys = isObject(records[0].record) ? Object.keys(records[0].record) : [];
  }
  return listing;
}

/** Reads listings. It gives the same object again for a file that has not changed. */
export class ListingReader {
  private readonly known = new Map<string, { bytes: Buffer; entries: Entry[]; listing: Listing }>();
  private readonly current = new Map<string, Listing>();

  constructor(
    private readonly publicDir: string,
    private readonly fields: Options['fields'],
    private readonly isLive = false,
  ) {}

  /**
   * Has the files at these absolute paths read anew, or all files. Until the next call, a plan then sees one version of a
   * file that Hugo is writing.
   */
  refresh(changed?: string[]): void {
    for (const file of this.current.keys())
      if (changed?.includes(resolve(file)) ?? true) this.current.delete(file);
  }

  /** A file that cannot be read gives a listing with problems. */
  read(file: string): Listing {
    const listing = this.current.get(file) ?? this.readFile(file);
    this.current.set(file, listing);
    return listing;
  }

  private readFile(file: string): Listing {
    try {
      const bytes = readBytes(file, 'text');
      const last = this.known.get(file);
      if (last?.bytes.equals(bytes)) return last.listing;
      const text = decodeText(bytes, file, 'text');
      if (this.isLive) requireEnd(text, file);
      const listing = parseListing(file, text, this.publicDir, this.fields);
      const { entries } = listing;
      if (this.isLive && !listing.partial) listing.entries = lastPass(entries, last?.entries);
      this.known.set(file, { bytes, entries, listing });
      return listing;
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return { file, entries: [], problems: error.problems };
    }
  }
}
