/** Watches Hugo's output folder. */
import { existsSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { mayBeListing } from './listing/find.js';
import { isHtml } from './output.js';

/** Hugo writes its pages in a burst. Changes are reported after a pause this long, or at the latest after the other. */
const PAUSE_MS = 10;
const LONGEST_WAIT_MS = 100;
/** chokidar lists a new folder before it watches it, and misses a file that is written in between. */
const SECOND_LOOK_MS = 250;

const holds = (folder: string, path: string) => (path + sep).startsWith(join(folder, sep));

function existingParent(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParent(parent);
}

interface Watching {
  /** Listings of any name, by their paths in the folder or from the working directory. */
  json?: string[];
  /** Whether a folder is one that we write. */
  isOurs(folder: string): boolean;
  /** Gets the absolute paths of the pages and listings that changed, or `undefined` when any may have. */
  onChange(paths: string[] | undefined): void;
  onError(error: unknown): void;
}

/**
 * Reports what Hugo writes, and reports once when watching has begun, to cover what it wrote before.
 * The folder may be missing, or be deleted and made again. Gives a function that ends the watch.
 */
export function watchOutput(publicDir: string, { json = [], isOurs, onChange, onError }: Watching) {
  const named = json.flatMap((file) => [resolve(file), resolve(publicDir, file)]);
  const targets = [resolve(publicDir), ...named];
  const isInside = (path: string) => targets.some((target) => holds(target, path));
  const isRead = (path: string) =>
    named.includes(path) ||
    (isInside(path) && (isHtml(path) || mayBeListing(path)) && !isOurs(dirname(path)));

  function ignored(given: string, stats?: Stats): boolean {
    const path = resolve(given);
    if (!isInside(path)) return !targets.some((target) => holds(path, target));
    return stats?.isFile() ? !isRead(path) : stats !== undefined && isOurs(path);
  }

  let changed: Set<string> | undefined = new Set();
  let firstAt: number | undefined;
  let timer: NodeJS.Timeout | undefined;
  let secondLook: NodeJS.Timeout | undefined;
  function report(): void {
    const paths = changed && [...changed];
    [changed, firstAt] = [new Set(), undefined];
    onChange(paths);
  }
  function note(path?: string): void {
    if (path) changed?.add(path);
    else changed = undefined;
    firstAt ??= performance.now();
    clearTimeout(timer);
    timer = setTimeout(report, Math.min(PAUSE_MS, firstAt + LONGEST_WAIT_MS - performance.now()));
  }

  // A watch on the folder itself would end with the folder.
  const watcher = watch([...new Set(targets.map(existingParent))], { ignoreInitial: true, ignored })
    .on('ready', () => note())
    .on('error', onError)
    // chokidar drops a file's further events for 50 ms after each one, and only its raw events are complete.
    .on('raw', (_event, name, details) => {
      const { watchedPath } = details as { watchedPath?: string };
      if (!watchedPath || !name) return;
      const path =
        basename(watchedPath) === name && isRead(watchedPath) ? watchedPath : resolve(watchedPath, name);
      if (isRead(path)) note(path);
    })
    .on('all', (event, path) => {
      if (event === 'change') return;
      note(event === 'add' ? path : undefined);
      if (event !== 'addDir') return;
      clearTimeout(secondLook);
      secondLook = setTimeout(note, SECOND_LOOK_MS);
    });
  return async () => {
    await watcher.close();
    clearTimeout(timer);
    clearTimeout(secondLook);
  };
}
