/** What needs the list of all titles. */
import { type Corpus, gather } from './corpus.js';
import type { matchTitles } from './title-matcher.js';
import type { TitleHit } from './types.js';

export type LoadMatcher = () => Promise<{ matchTitles: typeof matchTitles }>;

export async function jump(
  corpus: Corpus,
  loadMatcher: LoadMatcher,
  text: string,
  limit = 10,
): Promise<TitleHit[]> {
  const found = await gather(corpus, async ({ index, bundle }) => {
    const [{ titles, urls }, matcher] = await Promise.all([index.titles(), loadMatcher()]);
    return (await matcher.matchTitles(text, titles, limit)).map(({ index: page, score, titleRanges }) => ({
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
  const pageOf = (url: string) => url.split('#')[0];
  const links = await gather(corpus, async ({ index, bundle }) =>
    (await index.titles()).urls.map(bundle.link),
  );
  const known = new Set(links.map(pageOf));
  return urls.filter((url) => known.has(pageOf(url)));
}
