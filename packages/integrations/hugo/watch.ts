import { resolve } from 'node:path';
import { watch } from 'chokidar';
import { isCandidate } from './discover.js';

/** Hugo writes a site in one burst. A pause this long is taken for its end. */
const SETTLE_MS = 150;

/**
 * Calls `onChange` whenever Hugo has written pages or JSON, and once when watching has begun, which
 * covers what Hugo wrote in the meantime. The folder need not exist yet.
 */
export function watchHugo(
  publicDir: string,
  { json = [] }: { json?: string | string[] },
  onChange: () => void,
): { close(): Promise<void> } {
  const named = [json].flat().map((file) => resolve(file));
  let timer: NodeJS.Timeout | undefined;
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  }
  const watcher = watch([resolve(publicDir), ...named], { ignoreInitial: true })
    .on('ready', schedule)
    .on('all', (_event, file) => {
      if (/\.html?$/i.test(file) || isCandidate(file) || named.includes(file)) schedule();
    });
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
