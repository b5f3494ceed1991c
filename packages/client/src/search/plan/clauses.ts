/** A query with its words looked up: what `score` runs. */
import type { TermMatch } from './lookup.js';

export interface Word {
  kind: 'word';
  /** The key that its scores are cached by: its form, and all else that decided its matches. */
  id: string;
  form: string;
  field?: string;
  matches: TermMatch[];
  /** Its rarity, set when it is scored. */
  idf: number;
}

export interface Phrase {
  kind: 'phrase';
  words: { word: Word; position: number }[];
  /** The positions that the phrase takes up. */
  length: number;
  atStart: boolean;
  atEnd: boolean;
}

export type Node =
  | Word
  | Phrase
  | { kind: 'and' | 'or'; parts: Node[] }
  | { kind: 'not'; part: Node }
  /** A page scores by the best of them. The `others` count for less than `typed`, however rare they are. */
  | { kind: 'synonyms'; typed: Node; others: Node[] }
  /** `second` counts only if no page matches `first`. */
  | { kind: 'fallback'; first: Node; second: Node }
  /** `part`, with its scores multiplied. */
  | { kind: 'share'; part: Node; share: number }
  /** The pages that pass a filter, as 1s. */
  | { kind: 'pages'; pages: Uint8Array };

/** One thing that a page must match. A page that lacks only `soft` ones is a partial match. */
export interface Clause {
  node: Node;
  /** As the visitor wrote it. */
  label: string;
  soft: boolean;
  /** A stop word, or punctuation that the site lacks: it counts only when there is nothing else. */
  isIdle?: boolean;
}

/** The words that a node looks for, in order, without those that it excludes. */
export function wordsOf(node: Node): Word[] {
  switch (node.kind) {
    case 'word':
      return [node];
    case 'phrase':
      return node.words.map(({ word }) => word);
    case 'and':
    case 'or':
      return node.parts.flatMap(wordsOf);
    case 'synonyms':
      return [node.typed, ...node.others].flatMap(wordsOf);
    case 'fallback':
      return wordsOf(node.first);
    case 'share':
      return wordsOf(node.part);
    default:
      return [];
  }
}

export function withoutIdle(clauses: Clause[]): Clause[] {
  const meant = clauses.filter(({ isIdle }) => !isIdle);
  return meant.some(({ node }) => node.kind !== 'not') ? meant : clauses;
}

export const allOf = (clauses: Clause[]): Node =>
  clauses.length === 1
    ? clauses[0].node
    : { kind: clauses.length ? 'and' : 'or', parts: withoutIdle(clauses).map(({ node }) => node) };

/** A node's words by their place in the query: a phrase has a slot for each word, and synonyms share one. */
export function slotsOf(node: Node): Word[][] {
  if (node.kind === 'fallback') return slotsOf(node.first);
  const words = wordsOf(node);
  if (node.kind === 'phrase' || node.kind === 'and') return words.map((word) => [word]);
  return words.length ? [words] : [];
}
