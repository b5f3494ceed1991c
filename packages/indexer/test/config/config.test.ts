import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { loadConfig } from '../../src/options/config/index.js';

const OPTIONS = { rootSelector: '.café', boosts: { title: 9 } };
const LITERAL = "{\n  rootSelector: '.café',\n  boosts: { title: 9 },\n}";
const SOURCES = {
  js: `export default ${LITERAL};\n`,
  mjs: `import { sep } from 'node:path';\nawait sep;\nexport default ${LITERAL};\n`,
  cjs: `require('node:path');\nmodule.exports = ${LITERAL};\n`,
  ts: `import type { Options } from 'sitesift/indexer';\nexport default ${LITERAL} satisfies Options;\n`,
  json: `${JSON.stringify(OPTIONS, null, 2)}\n`,
  yaml: 'rootSelector: .café\nboosts:\n  title: 9\n',
  toml: 'rootSelector = ".café"\n[boosts]\ntitle = 9\n',
};
const WAYS_TO_SAVE = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'CR line ends and no-break spaces': (text) => text.replaceAll('\n', '\r').replaceAll(' ', '\u00a0'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'decomposed Unicode after blank lines': (text) => `\n\n${text.normalize('NFD')}`,
};

const load = async (files) => (await loadConfig(tempDir(files))).options;

describe.each(Object.entries(SOURCES))('sitesift.config.%s', (extension, source) => {
  test.each(Object.entries(WAYS_TO_SAVE))('in %s', async (_, save) => {
    expect(await load({ [`sitesift.config.${extension}`]: save(source) })).toEqual(OPTIONS);
  });

  test('with its name in capitals', async () => {
    expect(await load({ [`Sitesift.Config.${extension.toUpperCase()}`]: source })).toEqual(OPTIONS);
  });
});

test.each([
  ['commonjs', SOURCES.js],
  ['module', SOURCES.cjs],
])('a .js config may use the other module syntax in a %s package', async (type, source) => {
  expect(await load({ 'package.json': JSON.stringify({ type }), 'sitesift.config.js': source })).toEqual(
    OPTIONS,
  );
});

test('a script imports its neighbours, gives functions, and is read again after an edit', async () => {
  const dir = tempDir({
    'shout.mjs': 'export const shout = (text) => text.toUpperCase();',
    'sitesift.config.mjs': "import { shout } from './shout.mjs';\nexport default { transformText: shout };",
  });
  expect((await loadConfig(dir)).options.transformText('hi')).toBe('HI');
  writeFiles(dir, { 'sitesift.config.mjs': 'export default { k1: 2 };' });
  expect(await loadConfig(dir)).toEqual({ options: { k1: 2 }, file: join(dir, 'sitesift.config.mjs') });
});

test("keys may be in any case, while the names of the user's fields stay as written", async () => {
  const yaml =
    'Root_Selector: main\nstop-words: [a]\nexclude:\nFIELDS:\n  ISBN: { From: Code, FILTER: true }\n';
  expect(await load({ 'sitesift.config.yml': yaml })).toEqual({
    rootSelector: 'main',
    stopWords: ['a'],
    fields: { ISBN: { from: 'Code', filter: true } },
  });
});

test('JSON may have comments and trailing commas', async () => {
  const json = '{\n  // Not these\n  "exclude": ["a//b/**/*", ",]",], /* "k1": 3 */\n}';
  expect(await load({ 'sitesift.config.json': json })).toEqual({ exclude: ['a//b/**/*', ',]'] });
});

test('a legacy encoding is read when a comment declares it, and refused otherwise', async () => {
  const save = (text) => ({ 'sitesift.config.yaml': Buffer.from(text, 'latin1') });
  expect(await load(save(`# -*- coding: windows-1252 -*-\n${SOURCES.yaml}`))).toEqual(OPTIONS);
  await expect(load(save(SOURCES.yaml))).rejects.toThrow('config.yaml:1: is not valid UTF-8');
});

test('no file, or an empty one, gives no options', async () => {
  expect(await loadConfig(tempDir())).toEqual({ options: {} });
  expect(await load({ 'sitesift.config.json': '\n' })).toEqual({});
  expect(await load({ 'sitesift.config.yaml': '# nothing yet\n' })).toEqual({});
});

test('a named file is read in place of the usual one', async () => {
  const dir = tempDir({ 'sitesift.config.json': '{"k1": 1}', 'ci/search.toml': 'k1 = 2', 'a.ini': '' });
  expect((await loadConfig(dir, 'ci/search.toml')).options).toEqual({ k1: 2 });
  await expect(loadConfig(dir, 'gone.json')).rejects.toThrow('gone.json: there is no such config file');
  await expect(loadConfig(dir, 'a.ini')).rejects.toThrow(/a\.ini: .*must end in one of: \.js/);
});

test.each([
  ['json', '{\n"k1": 1\n"b": 1}', /config\.json:3: /],
  ['yaml', 'k1: 1\nb: 1\nk1: 2\n', /config\.yaml:3: invalid YAML/],
  ['yaml', 'exclude:\n  - !drafts/**\n', /config\.yaml:2: invalid YAML/],
  ['toml', 'k1 = 1\nb =\n', /config\.toml:2: /],
  ['js', 'export default {\n  k1: ,\n};', /config\.js:2: .*Unexpected token/],
  ['js', '\n\nthrow new Error("no token set");', /config\.js:3: no token set/],
  ['js', 'export const k1 = 2;', /has no default export/],
  ['js', 'const options = { k1: 2 };', /has no default export/],
  ['json', '["main"]', /must hold one object/],
  ['json', '{"rootSelektor": "main"}', /"rootSelektor": unknown option\. The valid ones are: .*rootSelector/],
  ['json', '{"k1": "high", "b": 2}', /2 problems:.*"k1".*"b"/s],
  ['json', '{"maxFiles": 500, "max_files": 900}', /"maxFiles" and "max_files" are the same key/],
])('a faulty .%s config is refused: %j', async (extension, source, message) => {
  await expect(load({ [`sitesift.config.${extension}`]: source })).rejects.toThrow(message);
});

test('two config files are refused', async () => {
  const files = { 'sitesift.config.js': SOURCES.js, 'sitesift.config.json': SOURCES.json };
  await expect(load(files)).rejects.toThrow('has 2 config files (sitesift.config.js, sitesift.config.json)');
});
