import { createHash } from 'node:crypto';
import { BuildError } from '../../common/errors.js';
import { type DefaultKeys, FRONT_MATTER_KEYS } from '../data/built-in.js';
import { type FieldContext, FieldReader, problemsOf } from '../data/fields.js';
import { entriesOf, foldKey, isList, isObject, Lookup } from '../data/lookup.js';
import { OPT_OUTS } from '../data/opt-outs.js';
import { applyPatch } from '../data/patch.js';
import { flagOf, passagesOf, textsOf, toJson } from '../data/values.js';
import { verdictOf } from '../data/verdict.js';
import { checkSize } from '../files/faults.js';
import { urlFromPath } from '../files/url.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import type { Page, Passage, Skipped } from '../page.js';

export { readRecordsFile } from './file.js';

const RECORD_KEYS: DefaultKeys = {
  ...FRONT_MATTER_KEYS,
  url: ['url', 'permalink', 'relPermalink', 'href', 'uri', 'link', 'path'],
  title: ['title', 'name', 'headline', 'heading', 'label', 'question'],
  headings: ['headings'],
  body: ['body', 'content', 'contents', 'text', 'answer'],
};
const ID_KEYS = ['id', '_id', 'objectID', 'uuid', 'key'];

/** Built-in fields that hold no searched text. While `fields` names only these, all of a record's text is searched. */
const TEXTLESS_FIELDS = ['url', 'date', 'image', 'language', 'boost', 'breadcrumb', 'collection'];
const NOT_TEXT = ['draft', 'published', 'search', 'slug', ...RECORD_KEYS.url, ...RECORD_KEYS.image].map(
  foldKey,
);
/** Under these keys "no" is a setting, while other words, as in `status: in stock`, are text. */
const SWITCHES = new Set(OPT_OUTS.flatMap(({ keys }) => keys.map(foldKey)));
const ADDRESS = /^(?:https?:\/\/|data:)\S*$/i;
const LONGEST_TITLE = 120;

/** Makes a page of any object. Until `fields` names text to search, all of the record's text is searched. */
export function readRecord(record: unknown, context: FieldContext): Page | Skipped {
  const { file, fields = {} } = context;
  if (!isObject(record) || isList(record)) {
    const kind =
      record === null || record === undefined ? record : `a ${isList(record) ? 'list' : typeof record}`;
    throw new BuildError({ file, cause: `a record must be an object, and this is ${kind}` });
  }
  const lookup = new Lookup(record);
  const verdict = verdictOf(lookup, false, (cause) => context.warn({ file, cause }), fields);
  if (verdict) return verdict;

  const reader = new FieldReader(lookup, context);
  const patch = reader.read(RECORD_KEYS);
  const page = applyPatch({ url: '/', title: '', content: [] }, patch);
  if (Object.keys(fields).every((name) => TEXTLESS_FIELDS.includes(name))) {
    page.content = [...page.content, ...otherText(record, reader.usedKeys, file)];
    const id = lookup.first(ID_KEYS);
    if (typeof id === 'string' || typeof id === 'number')
      page.meta = [...(page.meta ?? []), ['id', toJson(id)]];
  }

  const texts = [page.title, page.description, page.content.map(({ text }) => text), page.tags]
    .concat(page.fields?.map(([, text]) => text))
    .flat()
    .filter((text): text is string => Boolean(text));
  if (!texts.length) return { skipped: 'empty' };
  const size = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  checkSize(file, size, MAX_PAGE_BYTES);

  page.title ||= shorten(texts.find((text) => /\p{L}/u.test(text)) ?? texts[0]);
  if (!patch.url) page.url = standInUrl(lookup, page, context);
  return page;
}

/** The text of the keys that no field took. It is sorted by key, ids last, so the order in the file changes nothing. */
function otherText(record: object, usedKeys: string[], file: string): Passage[] {
  const taken = new Set([...NOT_TEXT, ...usedKeys.map(foldKey)]);
  const isId = (key: string) => Number(ID_KEYS.some((id) => foldKey(id) === key));
  return entriesOf(record)
    .map(([name, value]) => ({ name, key: foldKey(name), value }))
    .filter(({ key, value }) => !taken.has(key) && !(SWITCHES.has(key) && flagOf(value) !== undefined))
    .sort((a, b) => isId(a.key) - isId(b.key) || (a.key < b.key ? -1 : 1))
    .flatMap(({ name, value }) => {
      try {
        return passagesOf(value);
      } catch (error) {
        throw new BuildError(problemsOf(error, file, name));
      }
    })
    .filter(({ text }) => !ADDRESS.test(text));
}

function shorten(text: string): string {
  if (text.length <= LONGEST_TITLE) return text;
  const start = text.slice(0, LONGEST_TITLE).replace(/\p{Cs}$/u, '');
  return `${start.replace(/ \S*$/, '')}…`;
}

/** Every page needs a URL of its own, even where the owner means to show hits without links. */
function standInUrl(lookup: Lookup, page: Page, { file, fields = {}, warn }: FieldContext): string {
  if (Object.hasOwn(fields, 'url')) {
    throw new BuildError({ file, cause: 'the record has no value for "url" where the "fields" option says' });
  }
  const [slug] = textsOf(lookup.get('slug'));
  if (slug) return urlFromPath(`${slug}/`);
  warn({ file, cause: 'the record has no "url", so its hit links to the home page. Map one in "fields"' });
  const [id] = textsOf(lookup.first(ID_KEYS));
  return `/#${id ? encodeURIComponent(id) : createHash('sha256').update(JSON.stringify(page)).digest('hex').slice(0, 12)}`;
}
