/** Runs a plan over every page: which match, in whole or in part, and their first scores. */

import type { Corpus } from '../load/corpus.js';
import { pause } from '../pause.js';
import { type Clause, type Node, wordsOf } from '../plan/clauses.js';
import type { Settings } from '../settings.js';
import { createWordScorer, isFunctionWord, MATCHES, type Scores, type WordScorer } from './bm25.js';
import { RANKING } from './constants.js';
import { pagesWithPhrase } from './phrase.js';
import { focusOf, OWN_WORDS, type Weights } from './weights.js';

/** The bits of a tier. */
export const BEHIND_AS_COPY = 1;
export const BEHIND_AS_PARTIAL = 2;
export const TIERS = 4;

export interface Matching {
  pages: number[];
  scores: Scores;
  /** 1 for a page that lacks some of the words. */
  partial: Uint8Array;
  /** Pages are ordered by tier first, and by score within one. Most are in tier 0. */
  tiers: Uint8Array;
  /** What a page's score is to be multiplied by for the words that it lacks. */
  lacking(page: number): number;
  /** Scores one clause again, for an explanation. */
  score(node: Node): Promise<Scores>;
}

const idfOf = (node: Node) => wordsOf(node).reduce((sum, { idf }) => sum + idf, 0);

function createScorer(
  corpus: Corpus,
  scoreWord: WordScorer,
  weights: Weights,
  only?: string,
): (node: Node) => Promise<Scores> {
  const { size } = corpus;

  async function combine(parts: Node[], needsAll: boolean): Promise<Scores> {
    const sum = new Float32Array(size).fill(needsAll ? MATCHES : 0);
    for (const part of parts) {
      const scores = await score(part);
      for (let page = 0; page < size; page++) {
        sum[page] = needsAll && !(sum[page] && scores[page]) ? 0 : sum[page] + scores[page];
      }
    }
    return sum;
  }

  async function score(node: Node): Promise<Scores> {
    switch (node.kind) {
      case 'word':
        return scoreWord(node, node.field ?? only);
      case 'phrase': {
        const all = await combine(wordsOf(node), true);
        const scores = new Float32Array(size);
        for (const page of pagesWithPhrase(node, weights)) scores[page] = all[page];
        return scores;
      }
      case 'not': {
        // A page is not excluded for what other pages call it.
        const excluded = await createScorer(corpus, scoreWord, weights, OWN_WORDS)(node.part);
        return excluded.map((value) => (value ? 0 : MATCHES));
      }
      case 'pages':
        return Float32Array.from(node.pages, (passes) => passes * MATCHES);
      case 'share':
        return (await score(node.part)).map((value) => value * node.share);
      case 'fallback': {
        const first = await score(node.first);
        if (first.some(Boolean)) return first;
        // From here on, the words to highlight are the second's.
        node.first = node.second;
        return score(node.second);
      }
      case 'synonyms': {
        let best = await score(node.typed);
        for (const other of node.others) {
          const scores = await score(other);
          const share = RANKING.synonym * Math.min(1, idfOf(node.typed) / idfOf(other) || 1);
          best = best.map((value, page) => Math.max(value, scores[page] * share));
        }
        return best;
      }
      default:
        return combine(node.parts, node.kind === 'and');
    }
  }
  return score;
}

/** What the pages have of the words that they need not all have. */
interface Holdings {
  /** By page: the rarity of the words that it has, and 1 if it lacks any. */
  held: Float32Array;
  partial: Uint8Array;
  /** 1 if it lacks one that is more than a function word. */
  lacksSubject: Uint8Array;
  /** The rarity of all the words. */
  asked: number;
}

/** Adds a soft clause's scores to `scores`, for the pages that are in it already. */
function addSoft(scores: Scores, own: Scores, idf: number, isSubject: boolean, holdings: Holdings): void {
  const { held, partial, lacksSubject } = holdings;
  holdings.asked += idf;
  for (let page = 0; page < own.length; page++) {
    if (!own[page]) {
      partial[page] = 1;
      if (isSubject) lacksSubject[page] = 1;
    } else if (scores[page]) {
      scores[page] += own[page];
      held[page] += idf;
    }
  }
}

/** How many pages have all the words, and the most rarity that a page has of them. */
function countHoldings({ held, partial }: Holdings) {
  const counts = { whole: 0, most: 0 };
  for (let page = 0; page < held.length; page++) {
    if (held[page] && !partial[page]) counts.whole++;
    if (held[page] > counts.most) counts.most = held[page];
  }
  return counts;
}

/**
 * A page that lacks some words matches if it has much of the query. For a question, it then competes with those
 * that have them all. For a name of a word or two, it follows them, and only if they are few.
 */
function listMatches(scores: Scores, holdings: Holdings, words: number, takesQuestions: boolean) {
  const { held, partial, lacksSubject } = holdings;
  const { whole, most } = countHoldings(holdings);
  const [enough, areFew] = [most * RANKING.partialShare, whole < RANKING.fewHits];
  const isQuestion = words >= RANKING.questionWords;
  const tiers = new Uint8Array(scores.length);
  const pages: number[] = [];
  for (let page = 0; page < scores.length; page++) {
    if (!scores[page]) continue;
    if (partial[page]) {
      const competes = takesQuestions && (isQuestion || !lacksSubject[page]);
      if (!held[page] || held[page] < enough || !(competes || areFew)) continue;
      if (!competes) tiers[page] = BEHIND_AS_PARTIAL;
    }
    pages.push(page);
  }
  return { pages, tiers };
}

/** Each pass over the pages is a plain function, since V8 is slow to optimise a loop inside an async one. */
export async function matchClauses(
  corpus: Corpus,
  clauses: Clause[],
  weights: Weights,
  settings: Settings,
): Promise<Matching> {
  const { size } = corpus;
  const score = createScorer(corpus, createWordScorer(corpus, weights, settings, clauses.length), weights);
  const soft = clauses.filter((clause) => clause.soft);
  const scores = await score({
    kind: 'and',
    parts: clauses.filter(({ soft }) => !soft).map(({ node }) => node),
  });
  const [held, partial] = [new Float32Array(size), new Uint8Array(size)];
  const holdings = { held, partial, lacksSubject: new Uint8Array(size), asked: 0 };
  for (const { node, label } of soft) {
    const own = await score(node);
    const idf = Math.max(MATCHES, ...wordsOf(node).map((word) => word.idf));
    addSoft(scores, own, idf, !isFunctionWord(corpus, label), holdings);
    await pause();
  }
  const { pages, tiers } = listMatches(scores, holdings, soft.length, settings.signals.questions !== false);

  // The longer a question, the less one word of it matters.
  const steepness = RANKING.lacking * focusOf(soft.length) ** 2;
  function lacking(page: number): number {
    const share = partial[page] && !tiers[page] ? held[page] / holdings.asked : 1;
    // A power takes longer than all else that is done for a page.
    return share < 1 && steepness !== 1 ? share ** steepness : share;
  }
  return { pages, scores, partial, tiers, lacking, score };
}
