import { existsSync, type Stats } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { isCandidate } from './discover.js';

/**
 * Hugo writes a site in one burst, and a pause this long is taken for its end. It must outlast the 50 ms
 * after a change, and 100 ms after a removal, in which chokidar drops the file's further events.
 */
const SETTLE_MS = 150;
/** The JSON holds every page, so it comes well after an edited page's HTML. A layout's edit brings none. */
const AWAIT_JSON_MS = 1000;

const holds = (folder: string, path: string) => (path + sep).startsWith(join(folder, sep));

function existingParent(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParent(parent);
}

/**
 * Calls `onChange` whenever Hugo has written pages or JSON, and once when watching has begun, which
 * covers what Hugo wrote in the meantime. The folder may be missing, or be deleted and made again.
 * `lacksJson` says that pages were written and no JSON followed.
 */
export function watchHugo(
  publicDir: string,
  { json = [], out }: { json?: string[]; out: string },
  onChange: (lacksJson: boolean) => void,
  onError: (error: unknown) => void,
): void {
  const site = resolve(publicDir);
  const named = json.map((file) => resolve(file));
  const targets = [site, ...named];
  const isJson = (file: string) => isCandidate(file) || named.includes(file);
  const isRead = (file: string) => /\.html?$/i.test(file) || isJson(file);
  /** Each build makes folders, among them a hidden one to stage its files in. */
  const isOurs = (folder: string) =>
    holds(out, site) ? relative(out, folder).startsWith('.') : holds(out, folder);

  function ignored(given: string, stats?: Stats): boolean {
    const path = resolve(given);
    if (!targets.some((target) => holds(target, path) || holds(path, target))) return true;
    return stats?.isFile() === true && !isRead(path);
  }

  let timer: NodeJS.Timeout | undefined;
  let hasJson = false;
  let hasFiles = false;
  function schedule(isJsonWritten: boolean, isAnyWritten = false): void {
    hasJson ||= isJsonWritten;
    hasFiles ||= isAnyWritten;
    clearTimeout(timer);
    timer = setTimeout(
      () => {
        onChange(hasFiles && !hasJson);
        hasJson = false;
        hasFiles = false;
      },
      hasJson ? SETTLE_MS : AWAIT_JSON_MS,
    );
  }

  // A watch on the folder itself would end with the folder.
  watch([...new Set(targets.map(existingParent))], { ignoreInitial: true, ignored })
    .on('ready', () => schedule(true))
    .on('error', onError)
    .on('all', (event, path) => {
      // chokidar lists a new folder before it watches it, and misses a file that is written in between.
      if (event === 'addDir' ? !isOurs(path) : isRead(path))
        schedule(isJson(path), event === 'add' || event === 'change');
    });
}
