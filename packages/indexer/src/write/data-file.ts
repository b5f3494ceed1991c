import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Packr } from 'msgpackr/pack';
import { frameFile, HASH_BYTES, HEADER, unpack } from '../../../client/src/face/format.js';

/** `path` is inside the bundle's folder. */
export type DataFile = [path: string, bytes: Uint8Array];

const packer = new Packr({ useRecords: false });

/** Where gzip notes the operating system, which would make a build differ from one machine to the next. */
const SYSTEM_BYTE = 9;

export const payloadOf = (value: unknown): Uint8Array => packer.pack(value);

/** The hash in the name of the file, or group of files, with these payloads. */
export function hashOf(payloads: Uint8Array[], bytes = HASH_BYTES): string {
  const hash = createHash('sha256');
  for (const payload of payloads) hash.update(payload);
  return hash.digest('hex').slice(0, 2 * bytes);
}

/** Hashes as the format stores them. */
export const joinHashes = (hashes: string[]): Uint8Array => Buffer.from(hashes.join(''), 'hex');

/** Gives a file's bytes before compression. */
export const framed = (path: string, payload: Uint8Array): DataFile => [
  path,
  frameFile(path.slice(path.lastIndexOf('/') + 1), payload),
];

export function compressFile([path, plain]: DataFile): DataFile {
  // zlib clears its tables for every file, so a small file gets small ones.
  const windowBits = Math.min(15, Math.max(10, Math.ceil(Math.log2(plain.length + 262))));
  // Less memory means shorter blocks, each with codes of its own. That suits the page table, whose parts are unlike.
  const memLevel = Math.min(path.includes('-pages-') ? 4 : 8, windowBits - 6);
  const bytes = new Uint8Array(gzipSync(plain, { windowBits, memLevel, chunkSize: plain.length + 128 }));
  bytes[SYSTEM_BYTE] = 255;
  return [path, bytes];
}

export const compressFiles = (files: DataFile[]): DataFile[] => files.map(compressFile);

export const encodeFile = (path: string, value: unknown): DataFile =>
  compressFile(framed(path, payloadOf(value)));

export const decodeFile = ([, bytes]: DataFile): unknown => unpack(gunzipSync(bytes).subarray(HEADER));
