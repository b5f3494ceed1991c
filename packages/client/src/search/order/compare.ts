/** Compares pages: by score, or by a column. */

import { loadColumn } from '../filter/filters.js';
import { type Corpus, gather } from '../load/corpus.js';
import { columnNames } from '../load/field-names.js';
import type { Scores } from '../score/bm25.js';

export type Comparison = (a: number, b: number) => number;

/** Tier by tier: see `Matching.tiers`. */
export const byScore =
  (scores: Scores, tiers: Uint8Array): Comparison =>
  (a, b) =>
    tiers[a] - tiers[b] || scores[b] - scores[a] || a - b;

/** The first `count` pages in an order, without sorting the rest. */
export function best(pages: number[], count: number, compare: Comparison): number[] {
  let chosen: number[] = [];
  /** The last of the best so far: a page that comes after it is out. */
  let bar: number | undefined;
  const trim = () => chosen.sort(compare).slice(0, count);
  for (const page of pages) {
    if ((bar === undefined || compare(page, bar) < 0) && chosen.push(page) > count * 2) {
      chosen = trim();
      bar = chosen.at(-1);
    }
  }
  return trim();
}

/** Compares pages by a key such as `-date`. Pages without a value come last, either way. */
export async function loadSort(corpus: Corpus, sort: string): Promise<Comparison> {
  const name = sort.replace(/^-/, '');
  const direction = name === sort ? 1 : -1;
  const isTitle = name === 'title' && !columnNames(corpus.everything, 'sort').includes(name);
  const values = isTitle
    ? await gather(corpus, async ({ index }) => (await index.titles()).titles)
    : (await loadColumn(corpus, name, ['sort', 'filter', 'value'])).map(([value]) => value);
  const collator = new Intl.Collator(corpus.members[0].index.info.language, { numeric: true });
  return (first, second) => {
    const a = values[first];
    const b = values[second];
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    return (
      direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`))
    );
  };
}
