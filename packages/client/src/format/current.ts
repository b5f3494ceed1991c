/** Reads the format that this release writes. */
import { createAnalyzer } from '../text/analyzer.js';
import type { Manifest, StoredIndex } from './manifest.js';
import { columnLabel, dataPath, hashAt, rangeLabel, textPath } from './names.js';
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
    const hash = hashAt(hashes[kind], kind === 'prefix' ? digests.indexOf(`${id}`) : +id);
    let label = id;
    if (kind === 'terms' || kind === 'prefix') label = rangeLabel(shards, id);
    else if (kind === 'spelling') label = rangeLabel(spellings, id);
    else if (kind === 'column') label = columnLabel(...columns[+id]);
    return dataPath(language, kind, label, hash);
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
