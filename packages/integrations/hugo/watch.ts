import { existsSync, type Stats } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { isCandidate } from './discover.js';

/** Hugo writes a site in one burst. A pause this long is taken for its end. */
const SETTLE_MS = 150;

const holds = (folder: string, path: string) => (path + sep).startsWith(join(folder, sep));

function existingParent(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParent(parent);
}

/**
 * Calls `onChange` whenever Hugo has written pages or JSON, and once when watching has begun, which
 * covers what Hugo wrote in the meantime. The folder may be missing, or be deleted and made again.
 */
export function watchHugo(
  publicDir: string,
  { json = [] }: { json?: string | string[] },
  onChange: () => void,
): { close(): Promise<void> } {
  const named = [json].flat().map((file) => resolve(file));
  const targets = [resolve(publicDir), ...named];
  const isRead = (file: string) => /\.html?$/i.test(file) || isCandidate(file) || named.includes(file);

  function ignored(given: string, stats?: Stats): boolean {
    const path = resolve(given);
    if (!targets.some((target) => holds(target, path) || holds(path, target))) return true;
    return stats?.isFile() === true && !isRead(path);
  }

  let timer: NodeJS.Timeout | undefined;
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  }

  // A watch on the folder itself would end with the folder.
  const watcher = watch([...new Set(targets.map(existingParent))], { ignoreInitial: true, ignored })
    .on('ready', schedule)
    .on('all', (_event, file) => {
      if (isRead(file)) schedule();
    });
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
