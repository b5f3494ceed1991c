/**
 * The copy of the manifest at the end of `search.js`. It is JSON with the hashes in base64, which a host compresses
 * better than it would the manifest's file, and which is ready as soon as the script runs.
 */
import type { Manifest, StoredIndex } from './manifest.js';

/** Gives the manifest with each list of hashes in another form. */
function convertHashes<From>(manifest: Manifest, convert: (hashes: From) => unknown): Manifest {
  const indexes = (manifest.indexes as StoredIndex[]).map((index) => ({
    ...index,
    hashes: Object.fromEntries(
      Object.entries(index.hashes).map(([kind, list]) => [kind, convert(list as From)]),
    ),
  }));
  return { ...manifest, indexes };
}

export const encodeBuiltIn = (manifest: Manifest): string =>
  JSON.stringify(
    convertHashes(manifest, (bytes: Uint8Array) =>
      btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
    ),
  );

/** Takes the JSON as a value. */
export const decodeBuiltIn = (stored: unknown): Manifest =>
  convertHashes(stored as Manifest, (text: string) =>
    Uint8Array.from(atob(text), (character) => character.charCodeAt(0)),
  );
