import { setImmediate, setTimeout } from 'node:timers/promises';
import { stampOf } from '../../shared/stamp.js';
import { type DevServer, MDX_LIST_FILE, refreshMdxList, vitePath } from './modules.js';

/** The store of entries, or the list of its chunks where Astro 7 is told to keep it so. */
const STORE_FILES = ['.astro/data-store.json', '.astro/data-store/manifest.json'];

/** A file is in place a moment before Astro hears that its write has ended, and drops the old entries. */
async function letAstroFinish(): Promise<void> {
  await setTimeout(5);
  // In a busy process, a timer may come before the news of a write that ended earlier.
  await setImmediate();
}

/**
 * Looks before each request at the files in which Astro keeps its entries, and reports those that have changed.
 *
 * On a fresh checkout they are made while Vite's watcher starts, which may then never see them. Do not add them
 * to it: it waits for only one missing file in a folder, and if that is not the store, Astro shows no edit to an entry.
 */
export function followGeneratedFiles(
  server: DevServer,
  root: string,
  onChange: (file: string) => void,
): void {
  const [mdxList, ...stores] = [MDX_LIST_FILE, ...STORE_FILES].map((file) => vitePath(root, file));
  const stamps = new Map([...stores, mdxList].map((file) => [file, stampOf(file)]));
  const findChanged = () => [...stamps.keys()].filter((file) => stampOf(file) !== stamps.get(file));

  async function look(): Promise<void> {
    if (findChanged().length === 0) return;
    await letAstroFinish();
    for (const file of findChanged()) {
      stamps.set(file, stampOf(file));
      if (file === mdxList) refreshMdxList(server, file);
      onChange(file);
    }
  }

  server.middlewares.use((_request, _response, next) => look().then(() => next(), next));
}
