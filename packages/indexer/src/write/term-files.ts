/** Writes what finds a language's terms: shards, digests, places and the spelling dictionary. */
import {
  encodeBoundaries,
  encodeShard,
  type Field,
  type FileKind,
  rangeLabel,
  sharedHashOf,
} from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import { powerOfTwoBelow } from '../common/steps.js';
import type { Edit } from '../merge/edit.js';
import type { KeyedTerm } from '../merge/terms.js';
import type { Pool } from '../threads/pool.js';
import { Digester } from './digests.js';
import { movePlaces, planPlaces } from './places.js';
import { cutShards, type Sharding, withPointers } from './shards.js';
import type { FilePlan, Sink } from './sink.js';
import { SpellingDictionary, type SpellingFiles } from './spellings.js';

/** Before compression. Smaller shards save bytes for each word, and cost them in the manifest. */
const SHARD_SIZE = 6000;
/** The parts of the files that each kind may take. Shards and digests get the rest. */
const PLACES_SHARE = 0.09;
const SPELLING_SHARE = 0.12;
/** Every visitor fetches every hash. With more shards than this, files share them, though an edit then renames more. */
const MANY_SHARDS = 2000;
/** Files that share a hash on average, at least. */
const SHARERS = 16;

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

/** Abridges the common `terms` a file at a time, so that their positions are not all in memory twice. */
function* placesFiles(terms: KeyedTerm[], quota: number, memory: LanguageMemory): Generator<FilePlan[]> {
  for (const [label, common] of planPlaces(terms, quota).entries()) {
    const held = common.map((at) => movePlaces(terms, at, label, memory));
    // A file without terms is not written, but keeps its place among the hashes.
    yield held.length ? [{ label, make: () => encodeShard(held), sources: [held] }] : [];
  }
}

const shardFiles = ({ shards, boundaries }: Sharding): FilePlan[] =>
  shards.map((shard, id) => ({
    label: rangeLabel(boundaries, id),
    make: () => encodeShard(withPointers(shard, boundaries[id - 1])),
    sources: [shard],
  }));

function digestFiles({ fields, idLimit, edit, memory }: TermJob, sharding: Sharding): FilePlan[] {
  const digester = new Digester({ sharding, fields, idLimit, edit }, memory);
  const fieldList = JSON.stringify(fields);
  return [...sharding.digests].map(([id, prefixes]) => {
    const [first, last] = id.split('-').map(Number);
    return {
      label: rangeLabel(sharding.boundaries, id),
      make: () => prefixes.map((prefix) => digester.digest(prefix)),
      sources: [fieldList, ...prefixes, ...sharding.shards.slice(first, last + 1)],
    };
  });
}

const spellingFiles = ({ files, boundaries }: SpellingFiles): FilePlan[] =>
  files.map((lines, id) => ({
    label: rangeLabel(boundaries, id),
    make: () => lines.join('\n'),
    sources: lines,
  }));

/** Gives the files of each hash. */
function shareHashes(files: FilePlan[]): FilePlan[][] {
  const groups = Array.from({ length: powerOfTwoBelow(files.length / SHARERS) }, (): FilePlan[] => []);
  for (const file of files) groups[sharedHashOf(file.label, groups.length)].push(file);
  return groups;
}

function planSpellings({ terms, memory, pool }: TermJob, quota: number): Promise<SpellingFiles> {
  const dictionary = memory.dictionary ?? new SpellingDictionary();
  if (memory.isKept) memory.dictionary = dictionary;
  return dictionary.update(terms, quota, pool);
}

export async function writeTerms(job: TermJob) {
  const { quota, memory, sink } = job;
  const share = (part: number) => Math.max(1, Math.floor(quota * part));

  const spelling = planSpellings(job, share(SPELLING_SHARE));
  // Its failure is met below, unless another comes first.
  spelling.catch(() => {});
  const terms = [...job.terms];
  const places = await sink.writeEach('places', placesFiles(terms, share(PLACES_SHARE), memory));

  const left = quota - share(SPELLING_SHARE) - places.length;
  const sharding = cutShards(terms, job.shardSize ?? SHARD_SIZE, left, job.edit && memory.sharding);
  if (memory.isKept) memory.sharding = sharding;
  else sharding.keys = [];

  const sharesHashes = sharding.shards.length > MANY_SHARDS;
  const write = (kind: FileKind, files: FilePlan[]) =>
    sink.writeEach(kind, sharesHashes ? shareHashes(files) : files.map((file) => [file]));
  const shardHashes = await write('terms', shardFiles(sharding));
  const digestHashes = await write('prefix', digestFiles(job, sharding));
  const spellings = await spelling;
  const spellingHashes = await write('spelling', spellingFiles(spellings));
  return {
    hashes: { terms: shardHashes, prefix: digestHashes, places, spelling: spellingHashes },
    shards: encodeBoundaries(sharding.boundaries),
    digests: sharesHashes ? '' : [...sharding.digests.keys()].join(' '),
    spellings: encodeBoundaries(spellings.boundaries),
    ...(sharesHashes && { sharesHashes }),
  };
}
