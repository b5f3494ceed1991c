/**
 * Every data file is a gzip stream of:
 *
 *     0  "SIFT"
 *     4  format version, one byte
 *     5  checksum, four bytes, big-endian: FNV-1a over the file's name, the version and the payload
 *     9  payload, one MessagePack value
 *
 * Gzip's own checksum is not enough, since a host may unwrap the stream. The name is in ours so that a
 * sound file served under the wrong name is caught too.
 */
import { SearchError } from './error.js';
import { unpack } from './msgpack.js';

export const FORMAT_VERSION = 2;
const MAGIC = 0x53494654;
export const HEADER = 9;

function checksum(name: string, version: number, payload: Uint8Array): number {
  let hash = 0x811c9dc5 ^ version;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  for (let i = 0; i < payload.length; i++) hash = Math.imul(hash ^ payload[i], 0x01000193);
  return hash >>> 0;
}

/** Gives the bytes to compress. */
export function frameFile(name: string, payload: Uint8Array, version = FORMAT_VERSION): Uint8Array {
  const bytes = new Uint8Array(HEADER + payload.length);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC);
  view.setUint8(4, version);
  view.setUint32(5, checksum(name, version, payload));
  bytes.set(payload, HEADER);
  return bytes;
}

async function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Takes a file's payload, unpacked, and its format's version. */
export type Decode<Stored, T> = (stored: Stored, version: number) => T | Promise<T>;

/** Checks and decodes a file as it came from `url`, still compressed or not. `size` is its payload's. */
export async function openFile<Stored, T>(
  received: Uint8Array<ArrayBuffer>,
  name: string,
  url: string,
  decode: Decode<Stored, T>,
): Promise<{ value: T; size: number }> {
  const corrupt = (cause: string) => new SearchError('corrupt', cause, url);
  const damaged = () => corrupt('the file is damaged or cut off');
  const isGzip = received[0] === 0x1f && received[1] === 0x8b;
  const bytes = isGzip ? await gunzip(received).catch(() => Promise.reject(damaged())) : received;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER || view.getUint32(0) !== MAGIC) {
    throw corrupt('not a Sitesift file: the host may have sent a fallback page');
  }
  const payload = bytes.subarray(HEADER);
  if (view.getUint32(5) !== checksum(name, bytes[4], payload)) throw damaged();
  if (bytes[4] > FORMAT_VERSION) {
    throw new SearchError('version', `format ${bytes[4]} needs a newer Sitesift than this one`, url);
  }
  try {
    return { value: await decode(unpack(payload) as Stored, bytes[4]), size: payload.length };
  } catch (error) {
    throw error instanceof SearchError ? error : damaged();
  }
}
