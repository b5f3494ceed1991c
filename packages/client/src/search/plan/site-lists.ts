/** Applies the stop words and synonyms that a site's owner listed. */
import type { Corpus } from '../load/corpus.js';
import { type Unit, unitsOf } from './units.js';

export const isStopWord = ({ members }: Corpus, { word, name }: Unit): boolean =>
  !name &&
  members.some(({ bundle, index }) => bundle.manifest.stopWords.includes(index.analyzer.spelling(word.form)));

/** A text of nothing but stop words keeps them. */
export function withoutStopWords(corpus: Corpus, units: Unit[]): Unit[] {
  const kept = units.filter((unit) => !isStopWord(corpus, unit));
  return kept.length ? kept : units;
}

export interface Run {
  units: Unit[];
  synonyms: string[];
}

/**
 * Cuts the units into runs: the longest that the site lists synonyms for, else single words. With the group
 * `['sign in', 'login']`, "sign in page" is the run "sign in", with the synonym "login", and the run "page".
 */
export function findSynonyms(corpus: Corpus, units: Unit[]): Run[] {
  const { analyzer } = corpus.members[0].index;
  const groups = [...new Set(corpus.members.flatMap(({ bundle }) => bundle.manifest.synonyms))];
  const keysOf = (list: Unit[]) => list.map(({ word }) => analyzer.key(word.form));
  const entries = groups.flatMap((group) =>
    group.map((text) => ({ keys: keysOf(withoutStopWords(corpus, unitsOf(analyzer, text))), text, group })),
  );
  const typed = entries.length ? keysOf(units) : [];
  const runs: Run[] = [];
  for (let at = 0; at < units.length; ) {
    const fits = entries.filter(({ keys }) => keys.length && keys.every((key, i) => key === typed[at + i]));
    const length = Math.max(1, ...fits.map(({ keys }) => keys.length));
    const synonyms = fits.flatMap(({ keys, text, group }) =>
      keys.length === length ? group.filter((other) => other !== text) : [],
    );
    runs.push({ units: units.slice(at, at + length), synonyms });
    at += length;
  }
  return runs;
}
