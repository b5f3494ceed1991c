import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FIELD_OPTION_NAMES, OPTION_NAMES } from '../packages/indexer/src/options/check.js';
import { COMMANDS } from '../packages/integrations/cli/commands.js';
import { root } from './support/files.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** The words that the pages write as code. */
function codeWords(...pages) {
  const code = pages.flatMap((page) => read(`docs/${page}.md`).match(/```[\s\S]*?```|`[^`\n]+`/g));
  return new Set(code.join(' ').match(/[\w-]+/g));
}

function expectDocumented(names, ...pages) {
  const words = codeWords(...pages);
  expect(names.length).toBeGreaterThan(0);
  expect(
    names.filter((name) => !words.has(name)),
    `missing from ${pages.join(', ')}`,
  ).toEqual([]);
}

/** What the first cells of a page's tables write as code. */
const rowNames = (page) =>
  [...read(`docs/${page}.md`).matchAll(/^\| (.*?) \|/gm)].flatMap(
    ([, cell]) => cell.match(/(?<=^`|, `)[\w-]+/g) ?? [],
  );

/** The public members of the interfaces in a source file. */
function membersIn(path) {
  const { statements } = ts.createSourceFile(path, read(`packages/${path}`), ts.ScriptTarget.Latest, true);
  return statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ members }) => members)
    .filter((member) => member.name && !member.getFullText().includes('@internal'))
    .map((member) => member.name.text);
}

test('docs/options.md has a row for every option, and for nothing else', () => {
  expect(new Set(rowNames('options'))).toEqual(new Set([...OPTION_NAMES, ...FIELD_OPTION_NAMES]));
});

test('docs/cli.md has a section for every command, and a row for every flag and no other', () => {
  for (const name of Object.keys(COMMANDS)) expect(read('docs/cli.md')).toContain(`\n## ${name}\n`);
  const flags = Object.values(COMMANDS).flatMap(({ flags }) => Object.keys(flags).map((flag) => `--${flag}`));
  expect(new Set(rowNames('cli').filter((name) => name.startsWith('--')))).toEqual(new Set(flags));
});

test.each([
  ['client/src/search/types.ts', ['querying', 'ranking']],
  ['client/src/history/types.ts', ['history']],
  ['indexer/src/types.ts', ['indexer']],
])('the docs have every option, method and result key of %s', (path, pages) => {
  expectDocumented(membersIn(path), ...pages);
});
