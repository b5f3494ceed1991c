/**
 * Keeps what a cascade says of the whole site from being taken for one page's. `_data/summary.json` is no
 * page's summary, and a layout's `title: My Shop` is only there for pages that have no title.
 */
import { isDeepStrictEqual } from 'node:util';
import type { Options, Problem } from '../../../indexer/src/index.js';
import { faultIn, isContentKey, namedBy, readWith } from '../../shared/page-data.js';
import type { Cascade, Data } from '../host.js';
import type { Origins } from './origins.js';

/** With these, a layout sorts its pages into a group, which is a fact about each of them. */
const GROUPING_KEYS = ['tags', 'collection'];

/** No two pages mean to have the same value here, so one that they share without writing it is a fallback. */
const PERSONAL_KEYS = ['title', 'description'];

/** The `date` values that have Eleventy look up each page's own. */
const DATE_LOOKUP = /^(git )?(last modified|created)$/i;

/** What is left of a merged value without its inherited part. Eleventy puts an inherited list's items first. */
function without(value: unknown, inherited: unknown): unknown {
  if (inherited === undefined) return value;
  if (Array.isArray(value) && Array.isArray(inherited)) {
    return isDeepStrictEqual(value.slice(0, inherited.length), inherited)
      ? value.slice(inherited.length)
      : value;
  }
  return isDeepStrictEqual(value, inherited) ? undefined : value;
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

function sharedValues(cascades: Cascade[], key: string): Set<unknown> {
  const firstHolders = new Map<unknown, string>();
  const shared = new Set<unknown>();
  for (const { [key]: value, page } of cascades) {
    const holder = firstHolders.get(value);
    if (holder === undefined) firstHolders.set(value, page.inputPath);
    else if (holder !== page.inputPath) shared.add(value);
  }
  return shared;
}

/** Gives the data that the indexer reads of each page of one build. */
export class OwnData {
  readonly warnings: Problem[] = [];
  private readonly isNamed: (key: string) => boolean;
  private readonly isRead: (key: string) => boolean;
  private readonly checkedKeys = new Map<string, boolean>();
  /** By personal key, the values that several templates have. */
  private readonly shared: Map<string, Set<unknown>>;

  constructor(cascades: Cascade[], fields: Options['fields']) {
    this.isNamed = namedBy(fields);
    this.isRead = readWith(fields);
    this.shared = new Map(PERSONAL_KEYS.map((key) => [key, sharedValues(cascades, key)]));
  }

  /**
   * Gives only keys that the indexer reads. Those that fill no part of a hit stay as they are, so opt-outs and `lang` hold
   * wherever they are set.
   */
  of(cascade: Cascade, origins: Origins): Data {
    const data: Data = {};
    for (const key of Object.keys(cascade)) {
      if (key === 'collections' || !this.isRead(key)) continue;
      data[key] = this.mustBeOwn(key)
        ? this.readable(key, this.ownValue(key, cascade, origins), cascade)
        : cascade[key];
    }
    const { date, inputPath, lang } = cascade.page;
    // Eleventy has resolved dates such as "git Created". Its last resort, the file's age, differs by checkout.
    const isLookedUp = typeof cascade.date === 'string' && DATE_LOOKUP.test(cascade.date);
    if (data.date || isLookedUp || (!cascade.date && /\d{4}-\d{2}-\d{2}/.test(inputPath))) data.date = date;
    // I18nPlugin knows each page's language, where the site's data has one for all.
    if (lang) data.lang = this.ownValue('lang', cascade, origins) ?? lang;
    return data;
  }

  /** A key that the `fields` option names is read as it is, since the owner asked for it. */
  private mustBeOwn(key: string): boolean {
    const answer = this.checkedKeys.get(key) ?? (isContentKey(key) && !this.isNamed(key));
    this.checkedKeys.set(key, answer);
    return answer;
  }

  private ownValue(key: string, cascade: Cascade, { global, layout, frontMatter }: Origins): unknown {
    const value = cascade[key];
    if (key === cascade.pagination?.alias?.split('.')[0] && this.mustBeOwn(key)) return undefined;
    if (frontMatter?.[key] !== undefined && !isObject(value)) return value;
    if (this.shared.get(key)?.has(value)) return undefined;
    const rest = without(value, global[key]);
    return GROUPING_KEYS.includes(key) ? rest : without(rest, layout[key]);
  }

  /** A cascade may hold anything, such as `breadcrumbs` made of whole pages, and that must not stop a build. */
  private readable(key: string, value: unknown, { page }: Cascade): unknown {
    const hasObject = Array.isArray(value)
      ? value.some(isObject)
      : isObject(value) && !(value instanceof Date);
    const fault = hasObject && faultIn({ [key]: value });
    if (!fault) return value;
    this.warnings.push({ file: page.inputPath, cause: `"${key}" is left out of search: ${fault}` });
    return undefined;
  }
}
