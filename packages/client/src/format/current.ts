/** Reads the format that this release writes. */
import { createAnalyzer } from '../text/analyzer.js';
import type { Manifest, StoredIndex } from './manifest.js';
import {
  columnLabel,
  dataPath,
  type FileId,
  HASH_BYTES,
  hashAt,
  rangeLabel,
  sharedHashOf,
  textPath,
} from './names.js';
import { decodePages } from './pages.js';
import { decodeBoundaries } from './ranges.js';
import type { FormatReader, IndexReader } from './reader.js';
import type { Slice } from './text.js';

function createNamer(info: StoredIndex): IndexReader['path'] {
  const { language, hashes, columns } = info;
  const shards = decodeBoundaries(info.shards);
  const spellings = decodeBoundaries(info.spellings);
  const digests = info.digests.split(' ');
  return (kind, id) => {
    if (kind === 'text') return textPath(language, id);
    const path = (label: FileId, at: number) => dataPath(language, kind, label, hashAt(hashes[kind], at));
    if (kind === 'column') return path(columnLabel(...columns[+id]), +id);
    if (kind !== 'terms' && kind !== 'prefix' && kind !== 'spelling') return path(id, +id);
    const label = rangeLabel(kind === 'spelling' ? spellings : shards, id);
    if (info.sharesHashes) return path(label, sharedHashOf(label, hashes[kind].length / HASH_BYTES));
    return path(label, kind === 'prefix' ? digests.indexOf(`${id}`) : +id);
  };
}

export const readCurrentFormat: FormatReader = (stored) => {
  const manifest = stored as Manifest;
  return {
    manifest,
    indexes: manifest.indexes.map((info) => ({
      info,
      path: createNamer(info as StoredIndex),
      createAnalyzer,
      decodePages,
      decodeText: (slices, { numbers }) =>
        (slices as Slice[]).map(([id, ...rest]): Slice => [numbers[id], ...rest]),
    })),
  };
};
