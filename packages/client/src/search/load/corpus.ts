import type { IndexManifest } from '../../format/manifest.js';
import { indexLanguage } from '../../text/language.js';
import type { Bundle } from './bundle.js';
import type { LanguageIndex } from './language-index.js';

export interface Member {
  bundle: Bundle;
  index: LanguageIndex;
  /** The corpus's number for the index's first page. */
  offset: number;
}

/** The indexes that a query runs over, with their pages numbered as one, so that scores compare. */
export interface Corpus {
  members: Member[];
  size: number;
  /** Positions in the average page. */
  averageLength: number;
  /** Every index of the bundles: a field or filter is valid in a language that happens to lack it. */
  everything: IndexManifest[];
}

/** The language whose visitors search this index. */
export const servedLanguage = ({ host, language }: IndexManifest): string => host ?? language;

function chooseIndexes({ indexes }: Bundle, tag?: string): LanguageIndex[] {
  if (tag === '*') return indexes;
  const wanted = indexLanguage(tag);
  const serving = (language: string) => indexes.filter(({ info }) => servedLanguage(info) === language);
  const choices = [wanted, wanted.split('-')[0], servedLanguage(indexes[0].info)];
  return choices.map(serving).find(({ length }) => length) ?? [];
}

export function selectCorpus(bundles: Bundle[], language?: string): Corpus {
  const members: Member[] = [];
  let size = 0;
  let length = 0;
  for (const bundle of bundles) {
    for (const index of chooseIndexes(bundle, language)) {
      members.push({ bundle, index, offset: size });
      size += index.info.pages;
      length += index.info.length;
    }
  }
  const everything = bundles.flatMap(({ manifest }) => manifest.indexes);
  return { members, size, averageLength: length / size || 1, everything };
}

/** The number of the member that has the page. */
export function memberAt({ members }: Corpus, page: number): number {
  let at = members.length - 1;
  while (members[at].offset > page) at--;
  return at;
}

export const memberOf = (corpus: Corpus, page: number): Member => corpus.members[memberAt(corpus, page)];

/** Asks every member at once, and joins the answers. */
export async function gather<T>({ members }: Corpus, ask: (member: Member) => Promise<T[]>): Promise<T[]> {
  return ([] as T[]).concat(...(await Promise.all(members.map(ask))));
}
