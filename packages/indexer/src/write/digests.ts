/** Sums up the terms of each short prefix. */
import {
  BODY,
  type Digest,
  digestId,
  encodeShard,
  type Field,
  fileOf,
  filesWithPrefix,
  MAX_PREFIX_SHARDS,
  postingWorth,
  SHORT_PREFIX,
  sharedPrefix,
} from '../../../client/src/face/format.js';
import { PART } from '../../../client/src/face/text.js';
import { type Edit, type KeyedTerm, termWith } from '../merge/merge.js';
import { PostingSum } from './posting-sum.js';

const COMPLETIONS = 20;
/**
 * A short prefix's digest also holds the term of that spelling. Past this many bytes, that term loses its
 * positions too: `a` is typed on the way to every word that starts with it, and is seldom meant.
 */
const HEAVY_TERM = 8000;

/**
 * The prefixes that need a digest, by the id of their file. One that spans three shards starts two boundaries in
 * a row, so only those are tried: the boundaries `con` and `cor` suggest `c` and `co`.
 */
export function planDigests(boundaries: string[]): Map<string, string[]> {
  const prefixes = new Set<string>();
  boundaries.forEach((boundary, i) => {
    let prefix = '';
    for (const letter of sharedPrefix(boundaries[i - 1] ?? '', boundary)) {
      prefix += letter;
      prefixes.add(prefix);
    }
  });
  const files = new Map<string, string[]>();
  for (const prefix of prefixes) {
    const span = filesWithPrefix(boundaries, prefix);
    if (span.length > MAX_PREFIX_SHARDS)
      files.set(digestId(span), [...(files.get(digestId(span)) ?? []), prefix]);
  }
  return files;
}

interface Completion {
  text: string;
  worth: number;
}

/** Keeps the best few, in order. */
function offer(best: Completion[], text: string, worth: number): void {
  let at = best.length;
  while (at && (best[at - 1].worth < worth || (best[at - 1].worth === worth && best[at - 1].text > text)))
    at--;
  if (at === COMPLETIONS) return;
  best.splice(at, 0, { text, worth });
  if (best.length > COMPLETIONS) best.pop();
}

/** A digest's postings. */
export type Sums = [words: Uint8Array, parts: Uint8Array];

export interface DigestJob {
  shards: KeyedTerm[][];
  boundaries: string[];
  fields: Field[];
  /** All page ids are below this. */
  idLimit: number;
  /** By prefix, the last build's sums, and what has changed since. */
  last: Map<string, Sums>;
  edit?: Edit;
}

export function createDigester({ shards, boundaries, fields, idLimit, last, edit }: DigestJob) {
  const words = new PostingSum(fields, idLimit);
  const parts = new PostingSum(fields, idLimit);

  function termsWith(prefix: string): KeyedTerm[] {
    const terms: KeyedTerm[] = [];
    for (const id of filesWithPrefix(boundaries, prefix)) {
      const from = id ? boundaries[id - 1] : '';
      const to = boundaries.at(id);
      for (const term of shards[id]) {
        const { spelling } = term;
        // A term that is in two shards counts in its spelling's.
        if (spelling.startsWith(prefix) && spelling >= from && (to === undefined || spelling < to))
          terms.push(term);
      }
    }
    return terms;
  }

  /** A page's postings in a digest depend on that page alone, so after an edit the other pages keep theirs. */
  function sum(prefix: string, terms: KeyedTerm[]): Sums {
    const sumOf = ({ level }: KeyedTerm) => (level === PART ? parts : words);
    const before = last.get(prefix);
    if (before && edit) {
      words.add(before[0], edit.goneIds);
      parts.add(before[1], edit.goneIds);
      for (const term of terms) for (const run of edit.added.get(term.number) ?? []) sumOf(term).add(run);
    } else for (const term of terms) sumOf(term).add(term.postings);
    const ofParts = parts.take(words);
    return [words.take(), ofParts];
  }

  function lighten(term: KeyedTerm): KeyedTerm {
    if (term.postings.length <= HEAVY_TERM) return term;
    words.add(term.postings);
    return termWith(term, { postings: words.take() });
  }

  return (prefix: string): Digest => {
    const terms = termsWith(prefix);
    const best: Completion[] = [];
    for (const { spelling, text, worth, level } of terms) {
      if (spelling !== prefix) offer(best, text, Math.ceil(worth * postingWorth(BODY, level)));
    }
    const own = shards[fileOf(boundaries, prefix)].filter(
      ({ spelling, key }) => spelling === prefix || key === prefix,
    );
    const completions = best.map(({ text, worth }): Digest[3][0] => [text, worth]);
    const [ofWords, ofParts] = sum(prefix, terms);
    const ownTerms = prefix.length > SHORT_PREFIX ? null : encodeShard(own.map(lighten));
    return [prefix, ofWords, ofParts, completions, ownTerms];
  };
}
