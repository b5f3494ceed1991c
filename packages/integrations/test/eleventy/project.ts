import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { run, start } from '../../../../test/support/cli.js';
import { root, tempDir, writeFiles } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';

const LAYOUT = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Site</title></head>
<body><site-search></site-search><main>{{ content | safe }}</main></body></html>`;

/** An ESM config. `more` is code for its function's body. */
export const config = (options = '{}', more = '') => `
import { HtmlBasePlugin, I18nPlugin } from '@11ty/eleventy';
import sitesift from 'sitesift/eleventy';
export default function (eleventy) {
  eleventy.addGlobalData('layout', 'page.njk');
  eleventy.setServerOptions({ port: 0 });
  eleventy.addPlugin(sitesift, ${options});
  ${more}
}`;

/** A save that Eleventy has not reported by now was missed. */
const MISSED_MS = 3000;

export const note = (title, text, more = '') => `---\ntitle: ${title}\n${more}\n---\n${text}\n`;

/** Ways to make, build and serve a project with the Eleventy in `home`. `packages` gives others' homes. */
export function eleventyIn(home, { node = process.execPath, packages = {} } = {}) {
  const command = join(home, 'node_modules/@11ty/eleventy/cmd.cjs');

  /** A folder in which Eleventy and the built package can be imported. */
  function project(files) {
    const hasConfig = Object.keys(files).some((path) => path.startsWith('eleventy.config.'));
    const dir = tempDir({
      '_includes/page.njk': LAYOUT,
      ...(!hasConfig && { 'eleventy.config.mjs': config() }),
      ...files,
    });
    for (const [name, from] of Object.entries({ '@11ty/eleventy': home, ...packages })) {
      mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
      symlinkSync(join(from, 'node_modules', name), join(dir, 'node_modules', name));
    }
    symlinkSync(root, join(dir, 'node_modules/sitesift'));
    return dir;
  }

  const eleventy = (cwd, ...args) => run(node, [command, ...args], { cwd });

  async function build(dir, ...args) {
    const result = await eleventy(dir, ...args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  }

  function watch(dir, ...args) {
    const watcher = start([command, ...args], { cwd: dir, node });

    /**
     * Writes files until Eleventy prints `sign`, and gives where that stands in `stdout`. The default is the end
     * of "File changed: a.md". Other output proves nothing: the watcher says that it is ready while it still
     * scans, and may then miss a save and rebuild for another file, which it calls added.
     */
    async function write(files, sign = `${Object.keys(files).at(-1)}\n`) {
      const from = watcher.stdout.length;
      let writtenAt = -Infinity;
      await expect
        .poll(() => {
          const said = watcher.stdout.slice(from);
          if (!said.includes(sign) && performance.now() - writtenAt > MISSED_MS) {
            writeFiles(dir, files);
            writtenAt = performance.now();
          }
          return said;
        })
        .toContain(sign);
      return watcher.stdout.indexOf(sign, from);
    }

    return Object.assign(watcher, { write });
  }

  async function serve(dir, ...args) {
    const server = watch(dir, '--serve', ...args);
    await expect.poll(() => server.stdout + server.stderr, { timeout: 60_000 }).toMatch(/Server at http/);
    const [url] = /(?<=Server at )http:\S+\//.exec(server.stdout + server.stderr);
    return Object.assign(server, {
      url,
      async titles(text = '') {
        const search = await createSearch({ bundle: `${url}sitesift/` });
        return (await search.query(text, { typos: 0 })).hits.map(({ title }) => title).sort();
      },
      /**
       * Saves files, and gives what Eleventy printed until it was idle again. Its `awaitWriteFinish` takes
       * the place of chokidar's throttle, so the next save is seen however soon it comes.
       */
      async save(files) {
        const from = await server.write(files);
        await expect.poll(() => server.stdout.slice(from)).toMatch(/Watching|Waiting/);
        return server.stdout.slice(from);
      },
    });
  }

  return { project, eleventy, build, watch, serve };
}

export const { project, eleventy, build, watch, serve } = eleventyIn(root);

export async function query(dir, text = '', options = {}, bundle = '_site/sitesift') {
  const search = await createSearch({ bundle: join(dir, bundle) });
  return search.query(text, { limit: 100, typos: 0, ...options });
}

export const urls = async (...args) => (await query(...args)).hits.map(({ url }) => url).sort();

export const scriptsIn = (dir, path) =>
  [...readFileSync(join(dir, path), 'utf8').matchAll(/<script[^>]* src="(.*?)"/g)].map(([, src]) => src);
