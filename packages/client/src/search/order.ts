/** Puts matching pages in order: by score, or by a column. */
import type { Scores } from './bm25.js';
import { type Corpus, gather } from './corpus.js';
import { loadColumn } from './filters.js';
import { columnNames } from './names.js';

export type Comparison = (a: number, b: number) => number;

export const byScore =
  (scores: Scores, partial: Uint8Array): Comparison =>
  (a, b) =>
    partial[a] - partial[b] || scores[b] - scores[a] || a - b;

/** The best `count` pages, in order, without sorting the rest. Whole matches come before partial ones. */
export function best(pages: number[], count: number, scores: Scores, partial: Uint8Array): number[] {
  let chosen = pages;
  if (pages.length > count * 2) {
    const keys = new Float32Array(pages.length);
    for (let i = 0; i < keys.length; i++)
      keys[i] = partial[pages[i]] ? -1 / scores[pages[i]] : scores[pages[i]];
    const least = keys.slice().sort()[keys.length - count];
    chosen = pages.filter((_, i) => keys[i] >= least);
  }
  return [...chosen].sort(byScore(scores, partial)).slice(0, count);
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
