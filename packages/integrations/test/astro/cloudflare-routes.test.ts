import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { routeBundleToFiles } from '../../astro/build/cloudflare-routes.js';

function patch(rules, routes = []) {
  const outDir = pathToFileURL(`${tempDir({ '_routes.json': JSON.stringify(rules) })}/`);
  const warnings = [];
  const logger = { warn: (line) => warnings.push(line) };
  routeBundleToFiles({ config: { outDir, base: '/docs' }, settings: { folder: 'find' }, routes, logger });
  return { rules: JSON.parse(readFileSync(new URL('_routes.json', outDir), 'utf8')), warnings };
}

test('excludes the bundle, in place of the rules that this covers', () => {
  expect(patch({ version: 1, include: ['/*'], exclude: ['/docs/find/about', '/a'] })).toEqual({
    rules: { version: 1, include: ['/*'], exclude: ['/a', '/docs/find/*'] },
    warnings: [],
  });
});

test.each([{ include: ['/api/*'] }, { include: ['/*'], exclude: ['/docs/*'] }])(
  'leaves %j alone',
  (rules) => {
    expect(patch(rules)).toEqual({ rules, warnings: [] });
  },
);

test.each([
  [{ include: ['/*'], exclude: Array.from({ length: 99 }, (_, at) => `/${at}`) }, [], '100 rules'],
  [{ include: ['/*'] }, [{ pattern: '/find', isPrerendered: false }], 'on-demand route /find'],
  [{ include: '/*' }, [], 'a list named "include"'],
])('warns where the rule cannot be added (%#)', (rules, routes, cause) => {
  expect(patch(rules, routes)).toEqual({ rules, warnings: [expect.stringContaining(cause)] });
});
