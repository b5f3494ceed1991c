import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { run } from './support/cli.js';
import { root } from './support/files.js';

const ASTRO = { values: ['default'], types: ['AstroOptions', 'CollectionOptions'] };

/** Every name here is a promise to users. Add to it with care, and never take from it. */
const PUBLIC = {
  '.': ASTRO,
  './astro': ASTRO,
  './starlight': { values: ['default'], types: [] },
  './eleventy': { values: ['default', 'module.exports'], types: ['EleventyOptions'] },
  './indexer': {
    values: ['BuildError', 'createIndexer'],
    types: [
      'FieldOptions',
      'FieldSource',
      'HtmlInput',
      'Indexer',
      'IndexerOptions',
      'MarkdownInput',
      'Options',
      'PageDetails',
      'Problem',
      'Progress',
      'Report',
      'SkipReason',
    ],
  },
  './client': {
    values: ['SearchError', 'createHistory', 'createSearch'],
    types: [
      'BundleOptions',
      'Condition',
      'Explanation',
      'FilterValue',
      'Filters',
      'FrecencyWeights',
      'HistoryEntry',
      'HistoryOptions',
      'Hit',
      'JumpOptions',
      'PredictedPage',
      'Query',
      'QueryOptions',
      'Range',
      'RequestOptions',
      'Results',
      'Search',
      'SearchErrorCode',
      'SearchHistory',
      'SearchInfo',
      'SearchOptions',
      'Section',
      'Signals',
      'TitleHit',
    ],
  },
  './element': {
    values: [],
    types: ['RenderHit', 'SiteSearchAttributes', 'SiteSearchElement', 'SiteSearchEventMap', 'Strings'],
  },
};

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const sourceOf = (entry) =>
  join(root, exports[entry].types.replace('dist/types', 'packages').replace('.d.ts', '.ts'));

async function valuesOf(specifier) {
  const code = `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`;
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', code], { cwd: root });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
const program = ts.createProgram(Object.keys(PUBLIC).map(sourceOf), options);

test('the package has these entries and no others', () => {
  expect(Object.keys(exports)).toEqual([...Object.keys(PUBLIC), './package.json']);
});

test.each(Object.entries(PUBLIC))(
  '%s exports these names and no others',
  async (entry, { values, types }) => {
    expect(await valuesOf(`sitesift${entry.slice(1)}`)).toEqual(values);
    const checker = program.getTypeChecker();
    const declared = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))),
    );
    expect(
      declared
        .map(({ name }) => name)
        .filter((name) => !values.includes(name))
        .sort(),
    ).toEqual(types);
  },
);

test.each([
  ['dist/client.js', PUBLIC['./client'].values],
  ['dist/runtime/search.js', ['SearchError', 'createSearch']],
  ['dist/runtime/history.js', ['createHistory']],
])('%s, for browsers, exports these names and no others', async (file, values) => {
  expect(await valuesOf(`./${file}`)).toEqual(values);
});
