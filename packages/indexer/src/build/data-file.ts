import { gzipSync } from 'node:zlib';
import { Packr } from 'msgpackr/pack';
import { frameFile } from '../../../client/src/format/file.js';

export type DataFile = [name: string, bytes: Uint8Array];

const packer = new Packr({ useRecords: false });

/** Where gzip notes the operating system, which would make a build differ from one machine to the next. */
const SYSTEM_BYTE = 9;

export function encodeFile(name: string, value: unknown): DataFile {
  const framed = frameFile(name, packer.pack(value));
  // zlib clears its tables for every file, so a small file gets small ones.
  const windowBits = Math.min(15, Math.max(10, Math.ceil(Math.log2(framed.length + 262))));
  const compressed = gzipSync(framed, {
    windowBits,
    memLevel: Math.min(8, windowBits - 6),
    chunkSize: framed.length + 128,
  });
  const bytes = new Uint8Array(compressed);
  bytes[SYSTEM_BYTE] = 255;
  return [name, bytes];
}
