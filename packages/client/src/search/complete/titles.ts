/** `jump` and `existing`, which both read the list of every page's title and URL. */

import { unescapePlusSigns } from '../../plus-signs.js';
import { loadFilters } from '../filter/filters.js';
import { type Corpus, gather } from '../load/corpus.js';
import type { JumpOptions, TitleHit } from '../types.js';
import type { matchTitles } from './title-matcher.js';

export type LoadMatcher = () => Promise<{ matchTitles: typeof matchTitles }>;

export async function jump(
  corpus: Corpus,
  loadMatcher: LoadMatcher,
  text: string,
  { limit = 10, filters }: JumpOptions,
): Promise<TitleHit[]> {
  const found = await gather(corpus, async ({ index, bundle, offset }) => {
    const [{ titles, urls }, matcher, tests] = await Promise.all([
      index.titles(),
      loadMatcher(),
      loadFilters(corpus, filters),
    ]);
    const allowed = titles.map((title, page) =>
      tests.every(([, test]) => test(offset + page)) ? title : '',
    );
    return (await matcher.matchTitles(text, allowed, limit)).map(({ index: page, score, titleRanges }) => ({
      score: score + Math.log2(bundle.source.weight),
      hit: { url: bundle.link(urls[page]), title: titles[page], titleRanges },
    }));
  });
  return found
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ hit }) => hit);
}

export async function existing(corpus: Corpus, urls: string[]): Promise<string[]> {
  const pageOf = (url: string) => unescapePlusSigns(url.split('#')[0]);
  const links = await gather(corpus, async ({ index, bundle }) =>
    (await index.titles()).urls.map(bundle.link),
  );
  const known = new Set(links.map(pageOf));
  return urls.filter((url) => known.has(pageOf(url)));
}
