import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, vi } from 'vitest';
import { run } from '../../../../test/support/cli.js';
import { tempDir } from '../../../../test/support/files.js';
import { createIndexer } from '../../../indexer/src/index.js';
import { addHugoSite } from '../../hugo/index.js';

export async function hugo(cwd, ...args) {
  const { status, stdout, stderr } = await run('hugo', ['--noBuildLock', '--panicOnWarning', ...args], {
    cwd,
  });
  expect(status, stdout + stderr).toBe(0);
}

/** Whether the Hugo on PATH is from before 0.145, as Debian's is. */
export const isOldHugo = () =>
  Number(/v0\.(\d+)/.exec(execFileSync('hugo', ['version'], { encoding: 'utf8' }))[1]) < 145;

/** An old Hugo knows `build` and `target` only with an underscore. */
export const keyOf = (name) => (isOldHugo() ? `_${name}` : name);

/** Objects among `files` are saved as JSON. */
export const output = (files) =>
  tempDir(
    Object.fromEntries(
      Object.entries(files).map(([path, value]) => [
        path,
        typeof value === 'string' || value instanceof Uint8Array ? value : JSON.stringify(value),
      ]),
    ),
  );

/** A real indexer, and a function that reads a folder into it and gives the pages that were added. */
export function reader(settings = {}) {
  const indexer = createIndexer(settings.options);
  onTestFinished(() => indexer.close());
  const addPage = vi.spyOn(indexer, 'addPage');
  async function read(dir) {
    addPage.mockClear();
    const notes = await addHugoSite(indexer, dir, settings);
    const pages = addPage.mock.calls.map(([page]) => page).sort((a, b) => (a.url < b.url ? -1 : 1));
    return { ...notes, pages, urls: pages.map(({ url }) => url) };
  }
  return { indexer, read };
}

export const readFiles = (files, settings = {}) => reader(settings).read(output(files));

/** A page's passages, a heading as `#anchor text`. */
export const outline = ({ content }) =>
  content.map(({ text, anchor }) => (anchor ? `#${anchor} ${text}` : text));
