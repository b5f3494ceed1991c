import type { Filters } from '../../search/types.js';
import type { SiteSearchElement } from '../types.js';
import type { Strings } from './strings.js';

export interface Settings {
  mode: 'inline' | 'modal' | 'page';
  bundles: string[];
  base?: string;
  /** The language that is searched. */
  language?: string;
  /** The language of the interface's text. */
  locale: string;
  placeholder?: string;
  limit: number;
  delay: number;
  minLength: number;
  excerptLength?: number;
  sections: number;
  filters?: Filters;
  /** The filters on offer, or `true` for all. */
  facets: string[] | true;
  sorts?: string[];
  /** What hits are grouped by. `auto` is their top breadcrumb, or else their collection. */
  group?: 'auto' | 'collection' | 'breadcrumb';
  /** The address of the site's search page. */
  searchPage?: string;
  images: boolean;
  highlight: boolean;
  history: boolean;
  strings?: Partial<Strings>;
  /** A fault in the attributes. It fails every search, since a broken filter must not widen one. */
  fault?: Error;
}

/** A phone's screen, on which a hit takes three lines at most. The styles ask the same question. */
const COMPACT_SCREEN = '(max-width: 40em), (max-height: 30em)';
/** The characters that fit two lines on a phone. */
const COMPACT_EXCERPT_LENGTH = 84;

/** Readers for each kind of attribute. A value that cannot be used gives `undefined`, and adds a fault. */
function attributesOf(host: Element) {
  const faults: Error[] = [];
  const text = (name: string) => host.getAttribute(name)?.trim() || undefined;
  // Vue writes a false value as "false".
  const flag = (name: string) => host.hasAttribute(name) && text(name) !== 'false';

  function refuse(name: string, expected: string): undefined {
    faults.push(new TypeError(`<${host.localName}>: "${name}" must be ${expected}, not ${text(name)}`));
  }

  function list(name: string): string[] | undefined {
    const items = host.getAttribute(name)?.split(',');
    return items?.map((item) => item.trim()).filter(Boolean);
  }

  function oneOf<Value extends string>(name: string, values: Value[]): Value | undefined {
    const value = text(name) as Value | undefined;
    if (!value || values.includes(value)) return value;
    return refuse(name, `${values.slice(0, -1).join(', ')} or ${values.at(-1)}`);
  }

  function whole(name: string, least: number): number | undefined {
    if (!text(name)) return undefined;
    const value = Number(text(name));
    return Number.isInteger(value) && value >= least ? value : refuse(name, `a whole number from ${least}`);
  }

  function json(name: string, source = text(name)) {
    if (!source) return undefined;
    try {
      const value = JSON.parse(source);
      if (value && typeof value === 'object' && !Array.isArray(value)) return value;
    } catch {
      // Refused below, like any other value that is no object.
    }
    return refuse(name, 'a JSON object');
  }

  return { faults, text, flag, list, oneOf, whole, json };
}

/** Reads the element's attributes. */
export function readSettings(host: SiteSearchElement): Settings {
  const { faults, text, flag, list, oneOf, whole, json } = attributesOf(host);
  const mode = oneOf('mode', ['inline', 'modal', 'page']) ?? 'inline';
  oneOf('theme', ['light', 'dark']);
  const isCompact = matchMedia(COMPACT_SCREEN).matches;
  const facets = list('facets') ?? (mode === 'page' ? ['*'] : []);
  // Vue hands an attribute's text to the property of the same name.
  const strings: string | Settings['strings'] = host.strings ?? text('strings');
  const { lang } = document.documentElement;
  return {
    mode,
    // A space separates two bundles only before the start of an address, so a folder's name may hold one.
    bundles: (text('bundle') ?? HOME.replace(/[^/]*$/, '')).split(/\s+(?=\.*\/|https?:)/),
    base: text('base'),
    language: text('language') ?? (lang || undefined),
    locale: host.closest<HTMLElement>('[lang]')?.lang ?? lang,
    placeholder: text('placeholder'),
    limit: whole('limit', 1) ?? 10,
    delay: whole('delay', 0) ?? 50,
    minLength: whole('min-length', 0) || 1,
    excerptLength: whole('excerpt-length', 0) ?? (isCompact ? COMPACT_EXCERPT_LENGTH : undefined),
    sections: whole('sections', 0) ?? (isCompact ? 0 : 3),
    filters: json('filters'),
    facets: facets.includes('*') || facets,
    sorts: list('sorts'),
    group: flag('group') ? (oneOf('group', ['auto', 'collection', 'breadcrumb']) ?? 'auto') : undefined,
    searchPage: text('search-page'),
    images: flag('images'),
    highlight: flag('highlight'),
    history: !/^(off|false)$/i.test(text('history') ?? ''),
    strings: typeof strings === 'string' ? json('strings', strings) : strings,
    fault: faults[0],
  };
}
