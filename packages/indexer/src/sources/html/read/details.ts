import { parseDate, readDate } from '../../data/dates.js';
import { quote } from '../../files/text.js';
import { safeUrl } from '../../files/url.js';
import type { Page } from '../../page.js';
import { lettersOf } from '../../wording.js';
import type { Line } from '../draft.js';
import type { Content } from './content.js';
import { Context } from './context.js';
import { readLinkedData } from './linked-data.js';
import type { Declared } from './overrides.js';
import type { Reader } from './reader.js';
import { cleanValue, hasWord } from './text.js';

/** Everything of a page but its URL and text. `title` is there only if the owner declared it. */
export type Details = Partial<Omit<Page, 'url' | 'content'>>;

/** Values from meta tags, which count only if they are not the same all over the site. */
export interface Defaults {
  description: string;
  image: string;
  /** The content's first picture, for when `image` is the site's. */
  picture: string;
  keywords: string[];
}

const DATES = [
  'article:published_time',
  'datepublished',
  'date',
  'dc.date',
  'dcterms.date',
  'dcterms.created',
];
const splitList = (text: string) =>
  text
    .split(/[,，、;]/)
    .map((item) => item.trim())
    .filter(Boolean);

export function readDetails(
  reader: Reader,
  content: Content,
  url: string,
  warn: (cause: string) => void,
): { details: Details; defaults: Defaults; dateLine: number } {
  const { head } = reader;
  const { meta, filters, sort } = gather(reader.owner.declarations.entries);
  const take = (key: string) => {
    const value = meta.get(key);
    meta.delete(key);
    return value;
  };
  const noted = (kind: string) => content.notes.filter((note) => note.kind === kind && note.value);
  const address = (source?: string) => (source && safeUrl(source, safeUrl(head.base, url) ?? url)) || '';
  const linked = readLinkedData(head.linkedData);
  const tags = [
    ...splitList(take('tags') ?? ''),
    ...(filters.get('tags') ?? []),
    ...head.all('article:tag'),
    ...noted('tag').map(({ value }) => cleanValue(value.replace(/^ ?#/, ''))),
  ];
  filters.delete('tags');
  const stated = [meta.get('date'), sort.get('date'), ...DATES.map((name) => head.first(name))].filter(
    Boolean,
  );
  const statedDate = firstDate([...stated, linked.date]);
  const times = noted('time').filter((note) => !content.unmarked || !(note.context & Context.Furniture));
  const time =
    statedDate === undefined
      ? times.slice(0, 3).find(({ value }) => parseDate(value) !== undefined)
      : undefined;
  const date = statedDate ?? firstDate([time?.value, head.first('article:modified_time', 'datemodified')]);
  const unread = date === undefined && stated.find((value) => typeof readDate(value) === 'string');
  if (unread)
    warn(
      `the date ${quote(unread)} is ambiguous or cannot be read, so the page has none. Write it as YYYY-MM-DD`,
    );
  if (parseDate(sort.get('date')) !== undefined) sort.delete('date');
  const language =
    cleanValue(head.language || content.language) ||
    head.first('content-language', 'og:locale').split(/[ ,]/)[0];

  const found: Details = {
    title: take('title'),
    description: take('description'),
    image: address(take('image')),
    language: language.replaceAll('_', '-'),
    tags: firstSpellings(tags.filter(Boolean)),
    date,
    boost: head.boost === 1 ? undefined : head.boost,
    breadcrumb: tidyTrail(content.breadcrumb.length > 0 ? content.breadcrumb : linked.breadcrumb),
    meta: [...meta],
    filters: [...filters].map(([name, values]) => [name, [...values].map(exactNumber)]),
    sort: [...sort].map(([name, value]) => [
      name,
      /^-?\d{1,15}(\.\d+)?$/.test(value) ? Number(value) : value,
    ]),
  };
  const isEmpty = (value: unknown) =>
    value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
  const details: Details = Object.fromEntries(Object.entries(found).filter(([, value]) => !isEmpty(value)));

  const description = head.first('description', 'og:description', 'twitter:description');
  const isOwn =
    description !== '' &&
    description !== head.title &&
    !isCutFromText(description, content.lines) &&
    !reader.owner.excluded.showsIn(description, content);
  const picture = noted('image').find(({ value }) => !value.startsWith('data:'));
  return {
    details,
    dateLine: time ? (content.lineOfBlock[time.block] ?? -1) : -1,
    defaults: {
      description: isOwn ? description : '',
      image: address(head.first('og:image', 'twitter:image')),
      picture: address(picture?.value),
      keywords: [...new Set(splitList(head.first('keywords')))],
    },
  };
}

/**
 * Whether a theme made the description by cutting the start from the page's text. It would bring back what the
 * reader leaves out: permalinks ("Blog# Our posts…"), line numbers and hidden words.
 */
function isCutFromText(description: string, lines: Line[]): boolean {
  const letters = lettersOf(description.slice(0, 1000).replaceAll('\\n', ' '));
  const opening = lines.slice(0, 5).map(({ text }) => lettersOf(text.slice(0, 1000)));
  // One that stays within a paragraph may be the author's, and does no harm.
  return opening.some((line, at) => {
    const next = opening[at + 1]?.slice(0, 12);
    return (
      line !== '' && next && letters.length > line.length + next.length && letters.startsWith(line + next)
    );
  });
}

function gather(entries: Declared[]) {
  const meta = new Map<string, string>();
  const sort = new Map<string, string>();
  const filters = new Map<string, Set<string>>();
  for (const { kind, key, value } of entries) {
    if (!value) continue;
    if (kind === 'filter') filters.set(key, (filters.get(key) ?? new Set<string>()).add(value));
    else if (kind === 'sort') sort.set(key, value);
    else if (kind === 'meta' || !meta.has(key)) meta.set(key, value);
  }
  return { meta, filters, sort };
}

/** A theme may capitalise a tag in its meta tags and not in its links. */
function firstSpellings(tags: string[]): string[] {
  const spellings = new Map<string, string>();
  for (const tag of tags) if (!spellings.has(tag.toLowerCase())) spellings.set(tag.toLowerCase(), tag);
  return [...spellings.values()];
}

function firstDate(values: unknown[]): number | undefined {
  for (const value of values) {
    const date = value ? parseDate(value) : undefined;
    if (date !== undefined) return date;
  }
  return undefined;
}

/** A number can be filtered by range, but `1.10` and `007` must keep their spelling. */
function exactNumber(value: string): string | number {
  return /^-?\d/.test(value) && String(Number(value)) === value ? Number(value) : value;
}

function tidyTrail(steps: string[]): string[] {
  const names = steps
    .filter((step) => step.length <= 200)
    .map((step) => step.replace(/^[ »›>/→|·]+|[ »›>/→|·]+$/g, ''))
    .filter((step) => hasWord(step) && !step.endsWith(':'));
  return [...new Set(names)].slice(0, 8);
}
