import { statSync } from 'node:fs';

/** A text that changes when the file does. Absent when there is no file. */
export function stampOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats && `${stats.size} ${stats.mtimeMs}`;
}
