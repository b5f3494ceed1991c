import { existsSync, watch } from 'node:fs';
import { dirname } from 'node:path';

/** Long enough for an editor that saves by deleting and renaming. */
const SETTLE_MS = 100;

/**
 * Reports those of `files` that get deleted, for which Eleventy starts no build. It never keeps the
 * process alive. Returns a function that stops it.
 */
export function watchDeletions(files: string[], onDelete: (files: Set<string>) => void): () => void {
  // A virtual template has no file.
  const present = new Set(files.filter((file) => existsSync(file)));
  let timer: NodeJS.Timeout | undefined;

  function check(): void {
    const deleted = new Set([...present].filter((file) => !existsSync(file)));
    if (deleted.size > 0) onDelete(deleted);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(check, SETTLE_MS).unref();
  }

  const folders = new Set([...present].map((file) => dirname(file)));
  // Windows reports the deletion of a watched folder as an error.
  const watchers = [...folders].map((dir) =>
    watch(dir, { persistent: false }, schedule).on('error', schedule),
  );
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}
