/** Runs a plan over every page: which match, in whole or in part, and their first scores. */

import type { Corpus } from '../load/corpus.js';
import { pause } from '../pause.js';
import { type Clause, type Node, type Word, wordsOf } from '../plan/clauses.js';
import type { QueryOptions } from '../types.js';
import { createWordScorer, MATCHES, type Scores } from './bm25.js';
import { RANKING } from './constants.js';
import { pagesWithPhrase } from './phrase.js';
import type { Weights } from './weights.js';

export interface Matching {
  scores: Scores;
  /** 1 for a page that lacks some of the words. */
  partial: Uint8Array;
  /** Scores one clause again, for an explanation. */
  score(node: Node): Promise<Scores>;
}

const idfOf = (node: Node) => wordsOf(node).reduce((sum, { idf }) => sum + idf, 0);

function createScorer(
  corpus: Corpus,
  scoreWord: (word: Word) => Promise<Scores>,
  weights: Weights,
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
        return scoreWord(node);
      case 'phrase': {
        const all = await combine(wordsOf(node), true);
        const scores = new Float32Array(size);
        for (const page of pagesWithPhrase(node, weights)) scores[page] = all[page];
        return scores;
      }
      case 'not':
        return (await score(node.part)).map((value) => (value ? 0 : MATCHES));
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

/** Keeps partial matches only when whole ones are few, and then only those that hold much of the query. */
function dropWeak(scores: Scores, partial: Uint8Array, held: Float32Array): void {
  let whole = 0;
  let most = 0;
  for (let page = 0; page < held.length; page++) {
    if (held[page] && !partial[page]) whole++;
    if (held[page] > most) most = held[page];
  }
  const needed = whole < RANKING.fewHits ? most * RANKING.partialShare : Infinity;
  for (let page = 0; page < held.length; page++) {
    if (!held[page] || (partial[page] && held[page] < needed)) scores[page] = 0;
  }
}

export async function matchClauses(
  corpus: Corpus,
  clauses: Clause[],
  weights: Weights,
  options: QueryOptions,
): Promise<Matching> {
  const { size } = corpus;
  const score = createScorer(corpus, createWordScorer(corpus, weights, options, clauses.length), weights);
  const scores = await score({
    kind: 'and',
    parts: clauses.filter(({ soft }) => !soft).map(({ node }) => node),
  });
  const partial = new Uint8Array(size);
  const soft = clauses.filter((clause) => clause.soft);
  if (!soft.length) return { scores, partial, score };

  /** The rarity of the words that each page has. */
  const held = new Float32Array(size);
  const add = (own: Scores, idf: number) => {
    for (let page = 0; page < size; page++) {
      if (!own[page]) partial[page] = 1;
      else if (scores[page]) {
        scores[page] += own[page];
        held[page] += idf;
      }
    }
  };
  for (const { node } of soft) {
    add(await score(node), Math.max(MATCHES, ...wordsOf(node).map((word) => word.idf)));
    await pause();
  }
  dropWeak(scores, partial, held);
  return { scores, partial, score };
}
