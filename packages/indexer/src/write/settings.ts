/** Turns options into what the bundle stores of them. */
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Manifest } from '../../../client/src/face/format.js';
import { createAnalyzer } from '../../../client/src/face/text.js';
import { compareText } from '../common/compare.js';
import type { Problem } from '../common/errors.js';
import type { PageSummary } from '../invert/batch.js';
import { fieldOptions, type Options } from '../options/options.js';
import { quote } from '../sources/files/text.js';

export type Settings = Omit<Manifest, 'build' | 'stride' | 'indexes'>;

export function boostsOf(fields: Options['fields'] = {}): [string, number][] {
  return Object.entries(fields).flatMap(([name, field]): [string, number][] => {
    const { boost } = fieldOptions(field);
    return boost === undefined ? [] : [[name, boost]];
  });
}

/** The way up from the bundle's folder to the site that holds it; else to its parent. */
function wayToSite(out: string | undefined, sites: string[]): string {
  const inside = sites
    .map((site) => (out ? relative(site, resolve(out)) : '..'))
    .find((path) => path.split(sep)[0] !== '..' && !isAbsolute(path));
  if (inside === '') return './';
  return '../'.repeat(inside?.split(sep).length ?? 1);
}

export function settingsOf(
  options: Options,
  fieldBoosts: Map<string, number>,
  out: string | undefined,
  sites: string[],
): Settings {
  const {
    base = wayToSite(out, sites),
    trailingSlash = true,
    k1 = null,
    b = null,
    synonyms = [],
    stopWords = [],
  } = options;
  const boosts = new Map([...fieldBoosts, ...Object.entries(options.boosts ?? {})]);
  return {
    base: /^([/.]|https?:)/i.test(base) ? base : `/${base}`,
    trailingSlash,
    boosts: [...boosts].sort((x, y) => compareText(x[0], y[0])),
    k1,
    b,
    signals: Object.fromEntries(Object.entries(options.signals ?? {}).filter(([, isOn]) => isOn === false)),
    synonyms,
    stopWords: stopWords.map(createAnalyzer('').spelling),
  };
}

/** Gives a warning for each glob that matches no page. */
export async function applyPageBoosts(pages: PageSummary[], { pageBoosts }: Options): Promise<Problem[]> {
  if (!pageBoosts) return [];
  const { default: picomatch } = await import('picomatch');
  const plain = (path: string) => path.replace(/^\/+|\/+$/g, '').normalize() || 'index.html';
  return Object.entries(pageBoosts).flatMap(([glob, boost]) => {
    const matches = picomatch(plain(glob), { dot: true });
    const matched = pages.filter(({ url }) => matches(plain(url)) || matches(plain(readable(url))));
    for (const page of matched) page.boost *= boost;
    if (matched.length) return [];
    const example = quote(readable(pages[pages.length - 1].url));
    return {
      file: 'options',
      cause: `"pageBoosts": ${quote(glob)} matches no page's URL, such as ${example}`,
    };
  });
}

function readable(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
