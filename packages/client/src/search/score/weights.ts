import { isContent, LENGTHS } from '../../format/manifest.js';
import type { Member } from '../load/corpus.js';
import type { QueryOptions } from '../types.js';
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

/** The fields of an index by number, with the query's boosts over the site's, over the defaults. */
function fieldWeights({ bundle, index }: Member, options: QueryOptions, only?: string): FieldWeight[] {
  const boosts = new Map([
    ...Object.entries(RANKING.boosts),
    ...bundle.manifest.boosts,
    ...Object.entries(options.boosts ?? {}),
  ]);
  return index.info.fields.map(([name, weight, isMeasured], number) => {
    const isWanted = !only || only === name || (only === 'body' && isContent(name));
    return {
      name,
      boost: isWanted ? (boosts.get(name) ?? 1) * weight : 0,
      run: isContent(name) ? 0 : number,
      scale: isMeasured ? LENGTHS : 1,
    };
  });
}

export type Weights = (member: Member, only?: string) => FieldWeight[];

export function createWeights(options: QueryOptions): Weights {
  const known = new Map<string, FieldWeight[]>();
  return (member, only) => {
    const id = `${member.offset} ${only}`;
    const weights = known.get(id) ?? fieldWeights(member, options, only);
    known.set(id, weights);
    return weights;
  };
}
