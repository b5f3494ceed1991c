import { isBorrowed, isContent, LENGTHS, LINK_TEXT, OTHER_FORMS, PAGE_PATH } from '../../format/manifest.js';
import type { Member } from '../load/corpus.js';
import type { Settings } from '../settings.js';
import { RANKING } from './constants.js';

export interface FieldWeight {
  name: string;
  /** 0 for a field that is not searched. */
  boost: number;
  /** Fields with the same run share their positions. The content's is 0. */
  run: number;
  /** What its stored positions are to be divided by: see `Field`. */
  scale: number;
}

/** In place of a field's name: every field that holds the page's own words. */
export const OWN_WORDS = ' ';

function isWanted(name: string, only?: string): boolean {
  if (only === OWN_WORDS) return !isBorrowed(name);
  return !only || only === name || (only === 'body' && isContent(name));
}

/** The fields of an index by number, with the query's boosts over the site's, over the defaults. */
function fieldWeights({ bundle, index }: Member, settings: Settings, only?: string): FieldWeight[] {
  const boosts = new Map([
    ...Object.entries(RANKING.boosts),
    ...bundle.manifest.boosts,
    ...Object.entries(settings.boosts ?? {}),
  ]);
  const { linkText, abbreviations, pagePath } = settings.signals;
  if (linkText === false) boosts.set(LINK_TEXT, 0);
  if (abbreviations === false) boosts.set(OTHER_FORMS, 0);
  if (pagePath === false) boosts.set(PAGE_PATH, 0);
  return index.info.fields.map(([name, weight, isMeasured], number) => ({
    name,
    boost: isWanted(name, only) ? (boosts.get(name) ?? 1) * weight : 0,
    run: isContent(name) ? 0 : number,
    scale: isMeasured ? LENGTHS : 1,
  }));
}

export type Weights = (member: Member, only?: string) => FieldWeight[];

export function createWeights(settings: Settings): Weights {
  const known = new Map<string, FieldWeight[]>();
  return (member, only) => {
    const id = `${member.offset} ${only}`;
    const weights = known.get(id) ?? fieldWeights(member, settings, only);
    known.set(id, weights);
    return weights;
  };
}

/** 1 for a query that names a page, and less the more words it has: see `RANKING.shortQuery`. */
export const focusOf = (words: number): number => Math.min(1, RANKING.shortQuery / words);
