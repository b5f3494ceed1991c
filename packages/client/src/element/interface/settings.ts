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
  facets?: string[];
  sorts?: string[];
  images: boolean;
  highlight: boolean;
  history: boolean;
  strings?: Partial<Strings>;
  /** A fault in the attributes. It fails every search, since a broken filter must not widen one. */
  fault?: Error;
}

/** Reads the element's attributes. */
export function readSettings(host: SiteSearchElement): Settings {
  let fault: Error | undefined;
  const text = (name: string) => host.getAttribute(name)?.trim() || undefined;
  // Vue writes a false value as "false".
  const flag = (name: string) => host.hasAttribute(name) && text(name) !== 'false';
  const list = (name: string) =>
    host.getAttribute(name)?.match(/[^,\s]([^,]*[^,\s])?/g) ?? (flag(name) ? [] : undefined);
  const refuse = (name: string, expected: string) => {
    fault ??= new TypeError(`<${host.localName}>: "${name}" must be ${expected}, not ${text(name)}`);
    return undefined;
  };
  const whole = (name: string, least: number) => {
    const value = Number(text(name) ?? least);
    if (!Number.isInteger(value) || value < least) return refuse(name, `a whole number from ${least}`);
    return text(name) ? value : undefined;
  };
  const json = (name: string, source = text(name)) => {
    try {
      const value = JSON.parse(source as string);
      if (value?.constructor !== Array && Object(value) === value) return value;
    } catch {}
    return refuse(name, 'a JSON object');
  };

  const mode = host.getAttribute('mode') || 'inline';
  if (!/^(inline|modal|page)$/.test(mode)) refuse('mode', 'inline, modal or page');
  const strings: string | Settings['strings'] = host.strings ?? text('strings');
  const { lang } = document.documentElement;
  return {
    mode: mode === 'modal' || mode === 'page' ? mode : 'inline',
    // A space separates two bundles only before the start of an address, so a folder's name may hold one.
    bundles: (text('bundle') ?? HOME.replace(/[^/]*$/, '')).split(/\s+(?=\.*\/|https?:)/),
    base: text('base'),
    language: text('language') ?? (lang || undefined),
    locale: host.closest<HTMLElement>('[lang]')?.lang ?? lang,
    placeholder: text('placeholder'),
    limit: whole('limit', 1) ?? 10,
    delay: whole('delay', 0) ?? 50,
    minLength: whole('min-length', 0) || 1,
    excerptLength: whole('excerpt-length', 0),
    sections: whole('sections', 0) ?? 3,
    filters: text('filters') && json('filters'),
    facets: list('facets'),
    sorts: list('sorts'),
    images: flag('images'),
    highlight: flag('highlight'),
    history: !/^(off|false)$/i.test(text('history') ?? ''),
    // Vue hands an attribute's text to the property of the same name.
    strings: typeof strings === 'string' ? json('strings', strings) : strings,
    fault,
  };
}
