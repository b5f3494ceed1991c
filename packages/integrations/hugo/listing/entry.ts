/** Reads one object of a listing, in any of the shapes that themes give it. */

import {
  fieldOptions,
  isBlank,
  isObject,
  Lookup,
  type Passage,
  problemsOf,
  textsOf,
  ValueError,
} from '../../../indexer/src/face/data.js';
import { BuildError, type FieldSource, type Options } from '../../../indexer/src/index.js';

type Fields = NonNullable<Options['fields']>;

/** The keys that themes and tutorials use, where they go beyond those of front matter. */
const KEYS = {
  url: ['permalink', 'relPermalink', 'uri', 'url', 'href', 'ref', 'link'],
  title: ['title', 'linkTitle', 'name'],
  body: ['content', 'contents', 'body', 'plain', 'text', 'contentText', 'contentHtml', 'rawContent'],
  collection: ['collection', 'section'],
};

/** What one object in Hugo's JSON says. Its text may still hold entities or markup. */
export interface Entry {
  file: string;
  line: number;
  record: Record<string, unknown>;
  /** Empty for a page that Hugo lists and does not render. */
  address: string;
  /** Blowfish and Congo: where a page that is only a link leads. */
  externalUrl?: string;
  title: string;
  /** Absent when the JSON has no key for the text. */
  body?: Passage[];
  /** LoveIt: one of several objects that share a page. */
  isPart: boolean;
}

function read(lookup: Lookup, name: keyof typeof KEYS, fields: Fields, file: string): string[] | undefined {
  const source = fieldOptions(fields[name]).from;
  try {
    const values = valuesFrom(lookup, source ?? KEYS[name]).filter((value) => value !== undefined);
    if (values.length === 0) return undefined;
    const chosen = source ? values : [values.find((value) => !isBlank(value))];
    return chosen.flat().flatMap((value) => (typeof value === 'string' ? value : textsOf(value)));
  } catch (error) {
    throw new BuildError(problemsOf(error, file, name));
  }
}

function valuesFrom(lookup: Lookup, source: FieldSource): unknown[] {
  if (typeof source !== 'function') return [source].flat().map((path) => lookup.get(path));
  try {
    return [source(lookup.data)];
  } catch (error) {
    throw new ValueError(`could not be read: its function threw ${error}`);
  }
}

/** Hextra keeps a page's text by section, under keys such as `anchor#Heading`. */
function sectionsOf(data: unknown): Passage[] | undefined {
  if (!isObject(data) || Array.isArray(data)) return undefined;
  return Object.entries(data).flatMap(([key, text]): Passage[] => {
    const [, anchor, heading] = /^(?:([^#]*)#)?(.*)$/s.exec(key) ?? [];
    const body = { text: typeof text === 'string' ? text : '' };
    return heading ? [{ text: heading, role: 'heading', ...(anchor && { anchor }) }, body] : [body];
  });
}

/** Gives `undefined` for an object that has no key for a URL. */
export function readEntry(
  record: Record<string, unknown>,
  file: string,
  line: number,
  fields: Fields = {},
): Entry | undefined {
  const lookup = new Lookup(record);
  const address = read(lookup, 'url', fields, file);
  if (!address) return undefined;
  return {
    file,
    line,
    record,
    address: address[0]?.trim() ?? '',
    externalUrl: textsOf(lookup.get('externalUrl'))[0],
    title: read(lookup, 'title', fields, file)?.join(' ') ?? '',
    body: read(lookup, 'body', fields, file)?.map((text) => ({ text })) ?? sectionsOf(lookup.get('data')),
    isPart: lookup.get('objectID') !== undefined,
  };
}

/** The fields that a listing has under other keys than front matter does, unless the owner maps them. */
export function listingFields(fields: Fields = {}): Fields {
  const own: Fields = {};
  for (const name of ['title', 'collection'] as const) {
    const field = fieldOptions(fields[name]);
    own[name] = { ...field, from: field.from ?? ((record: object) => new Lookup(record).first(KEYS[name])) };
  }
  return own;
}
