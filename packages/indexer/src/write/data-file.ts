import { gzipSync } from 'node:zlib';
import { Packr } from 'msgpackr/pack';
import { frameFile } from '../../../client/src/format/file.js';

export type DataFile = [name: string, bytes: Uint8Array];

const packer = new Packr({ useRecords: false });

/** Where gzip notes the operating system, which would make a build differ from one machine to the next. */
const SYSTEM_BYTE = 9;

/** Gives a file's bytes before compression. */
export const packFile = (name: string, value: unknown): DataFile => [
  name,
  frameFile(name, packer.pack(value)),
];

export function compressFile([name, framed]: DataFile): DataFile {
  // zlib clears its tables for every file, so a small file gets small ones.
  const windowBits = Math.min(15, Math.max(10, Math.ceil(Math.log2(framed.length + 262))));
  const memLevel = Math.min(8, windowBits - 6);
  const bytes = new Uint8Array(gzipSync(framed, { windowBits, memLevel, chunkSize: framed.length + 128 }));
  bytes[SYSTEM_BYTE] = 255;
  return [name, bytes];
}

export const compressFiles = (files: DataFile[]): DataFile[] => files.map(compressFile);

export const encodeFile = (name: string, value: unknown): DataFile => compressFile(packFile(name, value));

/** The end of a gzip stream: the CRC-32 and length of its content. It costs nothing, where a hash would. */
export const fingerprintOf = (bytes: Uint8Array): string => bytes.subarray(-8).join();
