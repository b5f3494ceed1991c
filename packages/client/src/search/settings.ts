/** Checks a query's options, and fills in the defaults. */
import { SearchError } from '../format/error.js';
import type { Corpus } from './load/corpus.js';
import { columnNames, fieldNames, unknownName } from './load/field-names.js';
import { RANKING, SIGNALS } from './score/constants.js';
import type { QueryOptions, Signals } from './types.js';

export interface Settings extends QueryOptions {
  limit: number;
  offset: number;
  excerptLength: number;
  minScore: number;
  k1: number;
  b: number;
  facets: string[];
  /** The query's, over the site's. */
  signals: Signals;
}

function check(corpus: Corpus, options: QueryOptions): void {
  const { limit, offset, k1, b, excerptLength, boosts = {}, signals = {} } = options;
  const fields = fieldNames(corpus.everything);
  for (const name of Object.keys(boosts))
    if (!fields.includes(name)) throw unknownName('field', name, fields);
  for (const name of Object.keys(signals)) {
    if (!SIGNALS.some((signal) => signal === name)) throw unknownName('signal', name, SIGNALS);
  }
  for (const [name, value] of [
    ...Object.entries({ limit, offset, k1, b, excerptLength }),
    ...Object.entries(boosts),
  ]) {
    if (value !== undefined && !(value >= 0)) throw new SearchError('query', `"${name}" must be 0 or more.`);
  }
}

export function settingsOf(corpus: Corpus, options: QueryOptions): Settings {
  check(corpus, options);
  const { limit = 10, offset = 0, excerptLength = 160, minScore = 0, facets } = options;
  const site = corpus.members[0].bundle.manifest;
  const offered = () => columnNames(corpus.everything, 'filter').filter((name) => name !== 'date');
  return {
    ...options,
    limit,
    offset,
    excerptLength,
    minScore,
    k1: options.k1 ?? site.k1 ?? RANKING.k1,
    b: options.b ?? site.b ?? RANKING.b,
    facets: facets === true ? offered() : [facets || []].flat(),
    signals: { ...site.signals, ...options.signals },
  };
}
