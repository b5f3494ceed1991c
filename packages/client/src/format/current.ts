/** Reads the format that this release writes. */
import { createAnalyzer } from '../text/analyzer.js';
import { fileName, type Manifest } from './manifest.js';
import { decodePages } from './pages.js';
import type { FormatReader } from './reader.js';
import type { Slice } from './text.js';

export const readCurrentFormat: FormatReader = (stored) => {
  const manifest = stored as Manifest;
  return {
    manifest,
    indexes: manifest.indexes.map((info) => ({
      info,
      path: (kind, id) => `${manifest.build}/${fileName(info.language, kind, id)}`,
      createAnalyzer,
      decodePages,
      decodeText: (slices) => slices as Slice[],
    })),
  };
};
