/** Sums up the terms of each short prefix. */
import {
  BODY,
  type Digest,
  encodeShard,
  type Field,
  fileOf,
  filesWithPrefix,
  postingWorth,
  SHORT_PREFIX,
} from '../../../client/src/face/format.js';
import { PART } from '../../../client/src/face/text.js';
import type { LanguageMemory } from '../build-memory.js';
import { compareText } from '../common/compare.js';
import { countBefore } from '../common/count-before.js';
import type { Edit } from '../merge/edit.js';
import { patchPostings } from '../merge/patch-postings.js';
import { type KeyedTerm, termWith } from '../merge/terms.js';
import { PostingSum } from './posting-sum.js';
import type { Sharding } from './shards.js';

const COMPLETIONS = 20;
/**
 * A short prefix's digest also holds the term of that spelling. Past this many bytes, that term loses its
 * positions too: `a` is typed on the way to every word that starts with it, and is seldom meant.
 */
const HEAVY_TERM = 8000;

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
type Sums = [words: Uint8Array, parts: Uint8Array];

const areSameSums = (a: Sums, b: Sums) => a.every((postings, i) => Buffer.compare(postings, b[i]) === 0);

export interface DigestMemory {
  /** Both are by prefix. A shard that an edit leaves alone is the same array in the next build. */
  sums: Map<string, Sums>;
  completions: WeakMap<KeyedTerm[], Map<string, Completion[]>>;
  /** By the postings that they were made of. */
  lightened: WeakMap<Uint8Array, Uint8Array>;
}

export interface DigestJob {
  sharding: Sharding;
  fields: Field[];
  /** All page ids are below this. */
  idLimit: number;
  edit?: Edit;
}

export class Digester {
  private readonly words: PostingSum;
  private readonly parts: PostingSum;
  private readonly kept?: DigestMemory;
  /** The edited pages' terms before and after, in the order of their spellings. */
  private readonly edited: KeyedTerm[][];

  constructor(
    private readonly job: DigestJob,
    memory: LanguageMemory,
  ) {
    this.words = new PostingSum(job.fields, job.idLimit);
    this.parts = new PostingSum(job.fields, job.idLimit);
    this.edited = [job.edit?.before ?? [], job.edit?.after ?? []].map((terms) =>
      terms.toSorted((a, b) => compareText(a.spelling, b.spelling)),
    );
    if (!memory.isKept) return;
    this.kept = (job.edit && memory.digests) ?? {
      sums: new Map(),
      completions: new WeakMap(),
      lightened: new WeakMap(),
    };
    memory.digests = this.kept;
    // The sums of a prefix that has no digest now would miss this edit.
    const prefixes = new Set([...job.sharding.digests.values()].flat());
    for (const prefix of this.kept.sums.keys()) if (!prefixes.has(prefix)) this.kept.sums.delete(prefix);
  }

  digest(prefix: string): Digest {
    const ids = filesWithPrefix(this.job.sharding.boundaries, prefix);
    const patched = this.patchedSums(prefix);
    const terms = patched ? [] : ids.map((id) => this.termsWith(prefix, id));
    const sums = patched ?? this.sum(terms.flat());
    this.kept?.sums.set(prefix, sums);
    const best: Completion[] = [];
    for (const [at, id] of ids.entries())
      for (const { text, worth } of this.completions(prefix, id, terms[at])) offer(best, text, worth);
    // Rounded, so that few edits change the file.
    const completions = best.map(({ text, worth }): Digest[3][0] => [text, +worth.toPrecision(2)]);
    return [prefix, ...sums, completions, prefix.length > SHORT_PREFIX ? null : this.ownTerms(prefix)];
  }

  /** The prefix's completions in one shard. A term that is in two shards counts in its spelling's. */
  private termsWith(prefix: string, id: number): KeyedTerm[] {
    const { shards, boundaries } = this.job.sharding;
    const from = id ? boundaries[id - 1] : '';
    const to = boundaries.at(id);
    return shards[id].filter(
      ({ spelling }) =>
        spelling.startsWith(prefix) &&
        spelling !== prefix &&
        spelling >= from &&
        (to === undefined || spelling < to),
    );
  }

  private sum(terms: KeyedTerm[]): Sums {
    const { words, parts } = this;
    for (const { level, postings } of terms) (level === PART ? parts : words).add(postings);
    const ofParts = parts.take(words);
    return [words.take(), ofParts];
  }

  /** A page's postings in a digest depend on that page alone, so after an edit the other pages keep theirs. */
  private patchedSums(prefix: string): Sums | undefined {
    const { edit } = this.job;
    const last = this.kept?.sums.get(prefix);
    if (!edit || !last) return undefined;
    const [before, after] = this.edited.map((terms) =>
      terms.slice(
        countBefore(terms, ({ spelling }) => spelling <= prefix),
        countBefore(terms, ({ spelling }) => spelling < prefix || spelling.startsWith(prefix)),
      ),
    );
    const [words, parts] = this.sum(after);
    if (areSameSums(this.sum(before), [words, parts])) return last;
    return [patchPostings(last[0], edit.ids, words), patchPostings(last[1], edit.ids, parts)];
  }

  /** The best in one shard. `terms` are all of them, where they are at hand. */
  private completions(prefix: string, id: number, terms?: KeyedTerm[]): Completion[] {
    const shard = this.job.sharding.shards[id];
    const known = this.kept?.completions.get(shard) ?? new Map<string, Completion[]>();
    this.kept?.completions.set(shard, known);
    let best = known.get(prefix);
    if (!best) {
      best = [];
      for (const { text, worth, level } of terms ?? this.termsWith(prefix, id)) {
        offer(best, text, Math.ceil(worth * postingWorth(BODY, level)));
      }
      known.set(prefix, best);
    }
    return best;
  }

  private ownTerms(prefix: string): Digest[4] {
    const { shards, boundaries } = this.job.sharding;
    const own = shards[fileOf(boundaries, prefix)].filter(
      ({ spelling, key }) => spelling === prefix || key === prefix,
    );
    return encodeShard(own.map((term) => this.lighten(term)));
  }

  private lighten(term: KeyedTerm): KeyedTerm {
    if (term.postings.length <= HEAVY_TERM) return term;
    let postings = this.kept?.lightened.get(term.postings);
    if (!postings) {
      this.words.add(term.postings);
      postings = this.words.take();
      this.kept?.lightened.set(term.postings, postings);
    }
    return termWith(term, { postings });
  }
}
