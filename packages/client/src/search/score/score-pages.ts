/** Scores every page that matches: first by its words, then the best again with their positions. */

import { type Corpus, memberAt, memberOf } from '../load/corpus.js';
import { best, byScore } from '../order/compare.js';
import { pause } from '../pause.js';
import { type Clause, slotsOf, type Word } from '../plan/clauses.js';
import type { Settings } from '../settings.js';
import { type Bonuses, bonusesOf } from './bonuses/index.js';
import type { Slot } from './bonuses/slots.js';
import { slotsIn } from './bonuses/slots.js';
import { RANKING } from './constants.js';
import { factorsOf } from './factors.js';
import { type Matching, matchClauses } from './match.js';
import { type Evidence, findEvidence } from './occurrences.js';
import { createWeights } from './weights.js';

export interface Scoring extends Matching {
  /** The words that can stand for each place in the query. */
  places: Word[][];
  /** Of the pages that were scored again. */
  bonuses: Map<number, Bonuses>;
  evidenceOf(pages: number[]): Evidence[];
}

/** Pages scored again between two pauses. */
const STEP = 16;

/** `scores` in the result are the final ones. */
export async function scorePages(corpus: Corpus, clauses: Clause[], settings: Settings): Promise<Scoring> {
  const weights = createWeights(settings);
  const matching = await matchClauses(corpus, clauses, weights, settings);
  const { scores, pages, tiers, lacking } = matching;
  const places = clauses.flatMap(({ node }) => slotsOf(node));
  const wordScores = scores.slice();

  const factors = corpus.members.map((member) => factorsOf(member, settings.signals, places));
  function settle(page: number, bonus = 0, slots?: Slot[]): void {
    const at = memberAt(corpus, page);
    const member = corpus.members[at];
    const { boost, popularity, kind } = factors[at];
    const own = page - member.offset;
    const standing = popularity(own) * kind(own, slots);
    scores[page] =
      (wordScores[page] + bonus) * boost(own) * member.bundle.source.weight * standing * lacking(page);
  }
  pages.forEach((page) => {
    settle(page);
  });

  const top = places.length ? best(pages, RANKING.reranked, byScore(scores, tiers)) : [];
  await pause();
  const evidence = findEvidence(corpus, places.flat(), top, weights);
  const bonuses = new Map<number, Bonuses>();
  for (const [i, page] of top.entries()) {
    if (i % STEP === 0) await pause();
    const member = memberOf(corpus, page);
    const slots = slotsIn(places, evidence[i]);
    const own = bonusesOf(slots, member, page - member.offset, settings);
    bonuses.set(page, own);
    settle(
      page,
      Object.values(own).reduce((a, b) => a + b),
      slots,
    );
  }

  const evidenceOf = (wanted: number[]) =>
    wanted.every((page) => bonuses.has(page))
      ? wanted.map((page) => evidence[top.indexOf(page)])
      : findEvidence(corpus, places.flat(), wanted, weights);
  return { ...matching, pages: withoutWeak(matching), places, bonuses, evidenceOf };
}

/** Where enough pages have all the words, one that lacks some stays only if it beats one of the first of those. */
function withoutWeak({ pages, scores, partial, tiers }: Matching): number[] {
  const whole = pages.filter((page) => !partial[page]);
  if (whole.length < RANKING.fewHits || whole.length === pages.length) return pages;
  const bar = scores[best(whole, RANKING.fewHits, byScore(scores, tiers))[RANKING.fewHits - 1]];
  return pages.filter((page) => !partial[page] || scores[page] > bar);
}
