/**
 * A data file is named for its place and for its content, so it keeps its name for as long as it keeps its
 * bytes, and a manifest can only ever lead to the files of its own build:
 *
 *     data/en-terms-1k3x9z-3fa9c1d2.bin
 *          │  │     │      └ hash: the first four bytes of its payload's SHA-256, or of all that share it
 *          │  │     └ label: which of its kind it is, in a way that other files' coming and going leaves alone
 *          │  └ kind
 *          └ language
 *
 * The manifest stores only the hashes. The labels follow from its boundaries, and they are why so short a
 * hash is enough: it need only tell one file from its own earlier versions.
 */
import type { FileKind } from './manifest.js';

export const DATA_FOLDER = 'data';
export const HASH_BYTES = 4;

/** A file's number among its kind or, for digests and text, a string. */
export type FileId = number | string;

export const dataPath = (language: string, kind: FileKind, label: FileId, hash: string): string =>
  `${DATA_FOLDER}/${language}-${kind}-${label}-${hash}.bin`;

/** The text files of a group share a hash: see `text-map.ts`. `id` is "<group>-<hash>-<number in the group>". */
export const textPath = (language: string, id: FileId): string => `${DATA_FOLDER}/${language}-text-${id}.bin`;

/** Hash number `at`, in hexadecimal, of a list that is stored as bytes. */
export function hashAt(hashes: Uint8Array, at: number): string {
  let hash = 0;
  for (let i = 0; i < HASH_BYTES; i++) hash = hash * 256 + hashes[at * HASH_BYTES + i];
  return hash.toString(16).padStart(2 * HASH_BYTES, '0');
}

/** 32 well-mixed bits of the first `length` code units: FNV-1a, then a last stir. */
export function hashText(text: string, length = text.length): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

const labelOf = (texts: string[]) => hashText(texts.join('\n')).toString(36);

/** For a shard or spelling file, from where it starts. For a digest file, from where its outer shards do. */
export const rangeLabel = (boundaries: string[], id: FileId): string =>
  labelOf(`${id}`.split('-').map((number) => boundaries[+number - 1] ?? ''));

/** Which of its kind's `count` hashes a file has, where files share them: see `StoredIndex`. */
export const sharedHashOf = (label: FileId, count: number): number => hashText(`${label}`) % count;

export const columnLabel = (name: string, kind: string): string => labelOf([name, kind]);
