import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sitesift } from '../../../../test/support/cli.js';
import { root, tempDir } from '../../../../test/support/files.js';
import { parseArgs } from '../../cli/args.js';
import { COMMANDS } from '../../cli/commands.js';
import { createProgressBar } from '../../cli/progress.js';
import { SITE } from './site.js';

test('--version gives the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(await sitesift(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('--help lists every command with an example', async () => {
  const { status, stdout } = await sitesift(['--help']);
  expect(status).toBe(0);
  for (const name of Object.keys(COMMANDS))
    expect(stdout).toMatch(new RegExp(`Examples.*sitesift ${name} `, 's'));
});

test("a command's --help lists its flags", async () => {
  const { status, stdout } = await sitesift(['query', '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/sitesift query <bundle dir>.*--explain.*--limit <n>.*Examples/s);
});

test.each(Object.entries(COMMANDS))('the examples of %s are valid command lines', (name, command) => {
  for (const example of command.examples) {
    const [first, ...words] = example.replaceAll("'", '').split(' ');
    expect(first).toBe(name);
    expect(() => parseArgs(words, command)).not.toThrow();
  }
});

const dir = tempDir({ ...SITE, 'empty/notes.txt': '', 'wrong.json': '{"boots": {}}' });

test.each([
  ['indx .', 2, 'unknown command "indx". Start with one of: index, hugo'],
  ['--site guide', 2, 'To index that folder, run: sitesift index guide'],
  ['index', 2, '<site dir> is missing'],
  ['index . --ouy x', 2, 'unknown option --ouy. The valid ones are: --out, --include'],
  ['index . --constructor', 2, 'unknown option --constructor'],
  ['index . --out --quiet', 2, '--out needs a value'],
  ['index . --out a --out b', 2, '--out is given twice'],
  ['index . --quiet=no', 2, '--quiet takes no value'],
  ['index . --exclude a.html b.html', 2, 'unexpected argument "b.html". Put quotes around a glob'],
  ['index . --threads many', 2, '--threads needs a number, not "many"'],
  ['index . --boost title', 2, '--boost needs the form name=value'],
  ['query . a --limit -1', 2, '--limit needs a whole number of 0 or more'],
  ['query . git --force', 2, 'To search for --force, write -- before the words'],
  ['markdown .', 2, '--out is missing'],
  ['index . --b 2', 1, '"b": must be from 0 to 1'],
  ['index . --config wrong.json', 1, 'wrong.json: "boots": unknown option. The valid ones are: out, base'],
  ['index public', 1, 'public: there is no such folder. Build the site first'],
  ['index index.html', 1, 'index.html: is a file, not a folder'],
  ['index empty', 1, /no pages/i],
  ['records gone.json --out out', 1, 'gone.json: does not exist'],
  ['query empty word', 1, 'empty: holds no bundle'],
  ['serve public', 1, 'public: there is no such folder'],
])('"sitesift %s" fails with status %i and says why', async (line, status, message) => {
  const result = await sitesift(line.split(' '), dir);
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([80, 12])('the progress bar fits %i columns, and clears its line at the end', (columns) => {
  const frames = [];
  const bar = createProgressBar({ isTTY: true, columns, write: (text) => frames.push(text) });
  bar.update({ step: 'reading', done: 50, total: 100 });
  bar.update({ step: 'writing', done: 0, total: 0 });
  bar.clear();
  const lines = frames.map((frame) => frame.replace('\r\x1b[2K', ''));
  expect(lines[0]).toBe(
    columns === 80 ? `reading  ${'█'.repeat(15)}${'░'.repeat(15)} 50/100` : 'reading   5',
  );
  expect(lines.map((line) => line.slice(0, 7))).toEqual(['reading', 'writing', '']);
});
