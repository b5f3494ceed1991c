/** Writes what finds a language's terms: shards, digests, places and the spelling dictionary. */
import {
  encodeBoundaries,
  encodeShard,
  type Field,
  HASH_BYTES,
  rangeLabel,
} from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import type { Edit } from '../merge/edit.js';
import { isSameTerm, type KeyedTerm } from '../merge/terms.js';
import type { Pool } from '../threads/pool.js';
import { Digester } from './digests.js';
import { movePlaces, planPlaces } from './places.js';
import { cutShards, type Sharding } from './shards.js';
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

function writeDigests(job: TermJob, sharding: Sharding, shardHashes: string[]): Promise<string[]> {
  const { fields, idLimit, edit, memory, sink } = job;
  const digester = new Digester({ sharding, fields, idLimit, edit }, memory);
  const fieldList = JSON.stringify(fields);
  return sink.writeEach([...sharding.digests], ([id, prefixes]) => {
    const [firstShard, lastShard] = id.split('-').map(Number);
    const sources = [fieldList, ...prefixes, ...shardHashes.slice(firstShard, lastShard + 1)];
    const make = () => prefixes.map((prefix) => digester.digest(prefix));
    return sink.write('prefix', rangeLabel(sharding.boundaries, id), make, sources);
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
  const sharding = cutShards(terms, job.shardSize ?? SHARD_SIZE, left, job.edit && memory.sharding);
  if (memory.isKept) memory.sharding = sharding;
  else sharding.keys = [];
  const { shards, boundaries, digests } = sharding;
  const shardHashes = await sink.writeEach(shards, (held, id) =>
    writeShard('terms', rangeLabel(boundaries, id), held),
  );

  const digestHashes = await writeDigests(job, sharding, shardHashes);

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
