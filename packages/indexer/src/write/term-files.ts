/** Writes what finds a language's terms: shards, digests, places and the spelling dictionary. */
import {
  type Digest,
  encodeBoundaries,
  encodeShard,
  type Field,
  HASH_BYTES,
  rangeLabel,
} from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import { growingFactors } from '../common/steps.js';
import type { Edit, KeyedTerm } from '../merge/merge.js';
import type { Pool } from '../threads/pool.js';
import { createDigester, planDigests, type Sums } from './digests.js';
import { movePlaces, planPlaces } from './places.js';
import { fillShards, KeyList } from './shards.js';
import type { Sink } from './sink.js';

/** Before compression. Smaller shards save bytes for each word, and cost them in the manifest. */
const SHARD_SIZE = 6000;
/** The parts of the files that each kind may take. Shards and digests get the rest. */
const PLACES_SHARE = 0.09;
const SPELLING_SHARE = 0.12;
/** In the place of a file that would be empty, and so is not written. */
const NO_HASH = '00'.repeat(HASH_BYTES);

export interface TermJob {
  /** Sorted. */
  terms: KeyedTerm[];
  fields: Field[];
  edit?: Edit;
  /** All page ids are below this. */
  idLimit: number;
  /** The most files. */
  quota: number;
  shardSize?: number;
  memory: LanguageMemory;
  pool: Pool;
  sink: Sink;
}

/** Cuts the smallest shards, from `least` bytes up, that come to at most `quota` files with their digests. */
function fitShards(terms: KeyedTerm[], least: number, quota: number) {
  const keys = new KeyList(terms);
  for (const factors = growingFactors(keys.size / Math.max(1, quota) / least); ; ) {
    const boundaries = keys.cut(least * factors.next().value);
    const digests = planDigests(boundaries);
    if (!boundaries.length || boundaries.length + 1 + digests.size <= quota) return { boundaries, digests };
  }
}

/** An unchanged term keeps its `postings` array, though an alias or abridged form of it is a new object: see `Merger`. */
const isSameTerm = (a: KeyedTerm, b: KeyedTerm) =>
  a.postings === b.postings && a.text === b.text && a.level === b.level && a.places === b.places;

interface WrittenShards {
  shards: KeyedTerm[][];
  shardHashes: string[];
  boundaries: string[];
  /** See `planDigests`. */
  digests: Map<string, string[]>;
}

function writeDigests(
  job: TermJob,
  { shards, shardHashes, boundaries, digests }: WrittenShards,
): Promise<string[]> {
  const { fields, idLimit, edit, memory, sink } = job;
  const last = memory.sums;
  const digest = createDigester({ shards, boundaries, fields, idLimit, last, edit });
  const fieldList = JSON.stringify(fields);
  memory.sums = new Map();
  return sink.writeEach([...digests], ([id, prefixes]) => {
    const [firstShard, lastShard] = id.split('-').map(Number);
    const sources = [fieldList, ...prefixes, ...shardHashes.slice(firstShard, lastShard + 1)];
    let made: Digest[] | undefined;
    const hash = sink.write(
      'prefix',
      rangeLabel(boundaries, id),
      () => (made = prefixes.map(digest)),
      sources,
    );
    for (const [i, prefix] of memory.isKept ? prefixes.entries() : []) {
      // A file that serves again has the sums that it had.
      memory.sums.set(prefix, made ? [made[i][1], made[i][2]] : (last.get(prefix) as Sums));
    }
    return hash;
  });
}

export async function writeTerms(job: TermJob) {
  const { quota, memory, sink } = job;
  const share = (part: number) => Math.max(1, Math.floor(quota * part));
  const writeShard = (kind: 'terms' | 'places', label: number | string, held: KeyedTerm[]) =>
    sink.write(kind, label, () => encodeShard(held), memory.isKept ? held : undefined, isSameTerm);

  const spelling = memory.dictionary.update(job.terms, share(SPELLING_SHARE), job.pool);
  // Its failure is met below, unless another comes first.
  spelling.catch(() => {});
  const terms = [...job.terms];
  const places = await sink.writeEach(planPlaces(terms, share(PLACES_SHARE)), (common, id) => {
    const held = common.map((at) => movePlaces(terms, at, id, memory));
    return held.length ? writeShard('places', id, held) : NO_HASH;
  });

  const left = quota - share(SPELLING_SHARE) - places.length;
  const { boundaries, digests } = fitShards(terms, job.shardSize ?? SHARD_SIZE, left);
  const shards = fillShards(terms, boundaries);
  const shardHashes = await sink.writeEach(shards, (held, id) =>
    writeShard('terms', rangeLabel(boundaries, id), held),
  );

  const digestHashes = await writeDigests(job, { shards, boundaries, digests, shardHashes });

  const spellings = await spelling;
  const spellingHashes = await sink.writeEach(spellings.files, (lines, id) =>
    sink.write('spelling', rangeLabel(spellings.boundaries, id), () => lines.join('\n'), lines),
  );
  return {
    hashes: { terms: shardHashes, prefix: digestHashes, places, spelling: spellingHashes },
    shards: encodeBoundaries(boundaries),
    digests: [...digests.keys()].join(' '),
    spellings: encodeBoundaries(spellings.boundaries),
  };
}
