/** Fits the element's loader to a site: it shows "Search" before any translation has been fetched. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Written by scripts/build-element.js. Each word is an entry of the loader's list, such as `,deSuchen`. */
interface SearchWords {
  /** Those that the loader is built with. */
  common: string[];
  all: Record<string, string | undefined>;
}

/** Gives the loader with the words of the site's languages. It has no room for the common ones beside them. */
export function loaderForSite(dist: string, languages: string[]): Uint8Array {
  const { common, all }: SearchWords = JSON.parse(readFileSync(join(dist, 'search-words.json'), 'utf8'));
  const own = new Set(languages.flatMap((tag) => all[tag.split('-')[0]] ?? []).sort());
  const words = [...own].every((word) => common.includes(word)) ? common : [...own];
  const loader = readFileSync(join(dist, 'runtime', 'site-search.js'), 'utf8');
  return Buffer.from(loader.replace(common.join(''), () => words.join('')));
}
