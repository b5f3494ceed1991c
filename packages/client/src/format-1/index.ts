/**
 * Reads format 1, and is loaded only when such a bundle is met. What format 1 lacks gets a neutral value
 * here. Its shards, digests, spelling files, columns and titles are laid out as the current format's are.
 */
import type { Manifest } from '../format/manifest.js';
import type { FormatReader } from '../format/reader.js';
import type { Slice } from '../format/text.js';
import { decodePages } from './pages.js';
import { createAnalyzer } from './text/analyzer.js';

export const readFormat1: FormatReader = (stored) => {
  const manifest = stored as Manifest;
  return {
    manifest,
    indexes: manifest.indexes.map((info) => ({
      info,
      // Each build has a folder of its own, and its files are numbered.
      path: (kind, id) =>
        `${manifest.build}/${info.language}-${kind}${kind === 'pages' || kind === 'titles' ? '' : id}.bin`,
      createAnalyzer,
      decodePages,
      decodeText: (slices) => slices as Slice[],
    })),
  };
};
