import {
  digestId,
  filesWithPrefix,
  MAX_PREFIX_SHARDS,
  sharedPrefix,
} from '../../../client/src/face/format.js';

/**
 * The prefixes that need a digest, by the id of their file. One that spans three shards starts two boundaries in
 * a row, so only those are tried: the boundaries `con` and `cor` suggest `c` and `co`.
 */
export function planDigests(boundaries: string[]): Map<string, string[]> {
  const prefixes = new Set<string>();
  boundaries.forEach((boundary, i) => {
    let prefix = '';
    for (const letter of sharedPrefix(boundaries[i - 1] ?? '', boundary)) {
      prefix += letter;
      prefixes.add(prefix);
    }
  });
  const files = new Map<string, string[]>();
  for (const prefix of prefixes) {
    const span = filesWithPrefix(boundaries, prefix);
    if (span.length > MAX_PREFIX_SHARDS)
      files.set(digestId(span), [...(files.get(digestId(span)) ?? []), prefix]);
  }
  return files;
}
