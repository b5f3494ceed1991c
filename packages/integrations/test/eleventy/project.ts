import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../../../test/support/cli.js';
import { root, tempDir } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';

export const ELEVENTY = join(root, 'node_modules/@11ty/eleventy/cmd.cjs');

const LAYOUT = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Site</title></head>
<body><site-search></site-search><main>{{ content | safe }}</main></body></html>`;

/** An ESM config. `more` is code for its function's body. */
export const config = (options = '{}', more = '') => `
import { HtmlBasePlugin } from '@11ty/eleventy';
import sitesift from 'sitesift/eleventy';
export default function (eleventy) {
  eleventy.addGlobalData('layout', 'page.njk');
  eleventy.addPlugin(sitesift, ${options});
  ${more}
}`;

export const note = (title, text, more = '') => `---\ntitle: ${title}\n${more}\n---\n${text}\n`;

/** A folder in which Eleventy and the built package can be imported. */
export function project(files) {
  const hasConfig = Object.keys(files).some((path) => path.startsWith('eleventy.config.'));
  const dir = tempDir({
    '_includes/page.njk': LAYOUT,
    ...(!hasConfig && { 'eleventy.config.mjs': config() }),
    ...files,
  });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(root, join(dir, 'node_modules/sitesift'));
  symlinkSync(join(root, 'node_modules/@11ty'), join(dir, 'node_modules/@11ty'));
  return dir;
}

export const eleventy = (cwd, ...args) => run(process.execPath, [ELEVENTY, ...args], { cwd });

export async function build(dir, ...args) {
  const result = await eleventy(dir, ...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

export async function query(dir, text = '', options = {}, bundle = '_site/sitesift') {
  const search = await createSearch({ bundle: join(dir, bundle) });
  return search.query(text, { limit: 100, typos: 0, ...options });
}

export const urls = async (...args) => (await query(...args)).hits.map(({ url }) => url).sort();
