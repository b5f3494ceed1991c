import { execFile, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { runs } from '../../../../test/support/runs.js';
import { snapshot } from '../../../../test/support/snapshot.js';
import { openOutput } from '../../src/commit/index.js';
import { formatLedger, LEDGER, readLedger } from '../../src/commit/ledger.js';
import { writeBundle } from './bundles.js';

const [OLD, NEW, NEXT] = ['aaaaaaaaaa', 'bbbbbbbbbb', 'cccccccccc'];
const USER_FILES = { 'index.html': 'mine', 'stemmers/mine.js': 'mine', '0123456789/t0.bin': 'mine' };

const read = (...path) => readFileSync(join(...path), 'utf8');

async function folderWith(build, files = {}) {
  const dir = tempDir(files);
  await writeBundle(dir, build);
  return dir;
}

/** Checks that the build which the manifest names has all its files, and gives its name. */
function wholeBuild(dir) {
  const build = read(dir, 'manifest.bin');
  for (const name of ['t', 'b'])
    expect(read(dir, 'data', `${name}-${build}.bin`)).toBe(`${name} of ${build}`);
  expect(read(dir, 'stemmers', `${build}.js`)).toBe('stemmer');
  expect(read(dir, 'search.js')).toMatch(/^engine of \w{10}$/);
  return build;
}

test('the list of our files holds a run of numbers on one line, and reads back exactly', () => {
  const run = Array.from({ length: 3000 }, (_, at) => `a/text${at}.bin`);
  expect(formatLedger(run).split('\n').slice(1)).toEqual(['a/text{0..2999}.bin', '']);
  const number = fc.oneof(fc.nat(12), fc.integer({ min: 999_997, max: 1_000_002 }));
  const name = fc.tuple(fc.constantFrom('a/t', 'a/t0', 'a/p1-', ''), number, fc.constantFrom('.bin', '.js'));
  const property = fc.property(
    fc.array(
      name.map((parts) => parts.join('')),
      { size: 'medium' },
    ),
    (names) => {
      const dir = tempDir({ [LEDGER]: formatLedger(names) });
      expect(readLedger(dir)).toEqual(new Set([LEDGER, ...names]));
    },
  );
  fc.assert(property, runs(50, 1));
});

describe('a good build', () => {
  test('leaves what a first build would, and every file of the user', async () => {
    const dir = await folderWith(OLD, USER_FILES);
    await writeBundle(dir, NEW);
    expect(wholeBuild(dir)).toBe(NEW);
    expect(snapshot(dir)).toEqual(snapshot(await folderWith(NEW, USER_FILES)));
    for (const name of Object.keys(USER_FILES)) expect(read(dir, name)).toBe('mine');
  });

  test('keeps a file that the user put among the old data', async () => {
    const dir = await folderWith(OLD);
    writeFiles(dir, { 'data/notes.txt': 'mine' });
    await writeBundle(dir, NEW);
    expect(readdirSync(join(dir, 'data'))).toEqual([`b-${NEW}.bin`, 'notes.txt', `t-${NEW}.bin`]);
  });

  test('touches no file that is already right, and mends one that is not', async () => {
    const dir = await folderWith(OLD);
    const inodes = () =>
      ['manifest.bin', 'search.js', `data/t-${OLD}.bin`].map((name) => statSync(join(dir, name)).ino);
    const before = inodes();
    writeFileSync(join(dir, `data/b-${OLD}.bin`), 'damaged');
    await writeBundle(dir, OLD);
    expect(inodes()).toEqual(before);
    expect(wholeBuild(dir)).toBe(OLD);
  });

  test.each(['.', `data/t-${OLD}.bin`])('writes a trusted file again after %s was deleted', async (path) => {
    const dir = tempDir();
    const trusted = await writeBundle(dir, OLD);
    rmSync(join(dir, path), { recursive: true });
    await writeBundle(dir, OLD, trusted);
    expect(wholeBuild(dir)).toBe(OLD);
  });

  test('knows its files after their list has been given CRLF line ends', async () => {
    const dir = await folderWith(OLD);
    writeFiles(dir, { 'sitesift-files.txt': read(dir, 'sitesift-files.txt').replaceAll('\n', '\r\n') });
    await writeBundle(dir, NEW);
    expect(snapshot(dir)).toEqual(snapshot(await folderWith(NEW)));
  });

  test('removes nothing outside its folder, whatever the list says and wherever a link leads', async () => {
    const site = tempDir({ 'page.html': 'mine' });
    const dir = join(site, 'sitesift');
    await writeBundle(dir, OLD);
    appendFileSync(join(dir, 'sitesift-files.txt'), `../page.html\n${join(site, 'page.html')}\n`);
    appendFileSync(join(dir, 'sitesift-files.txt'), 'linked/t.bin\n');
    writeFiles(site, { 'moved/t.bin': 'mine' });
    symlinkSync(join(site, 'moved'), join(dir, 'linked'));
    await writeBundle(dir, NEW);
    expect(read(site, 'page.html')).toBe('mine');
    expect(readdirSync(join(site, 'moved'))).toEqual(['t.bin']);
  });
});

describe('a build that cannot finish', () => {
  test.each(['data', 'search.js', 'manifest.bin', 'sitesift-files.txt'])(
    "does not replace the user's own %s",
    async (name) => {
      const dir = tempDir({ [name]: 'mine' });
      const before = snapshot(dir);
      await expect(writeBundle(dir, NEW)).rejects.toThrow(`${join(dir, name)}: the bundle needs this name`);
      expect(snapshot(dir)).toEqual(before);
    },
  );

  test('says so when the folder is a file', async () => {
    const file = join(tempDir({ out: 'mine' }), 'out');
    await expect(writeBundle(file, NEW)).rejects.toThrow(
      `${file}: cannot be written: a file is in the place`,
    );
  });

  test('leaves no folder that it made', async () => {
    const site = tempDir();
    const output = await openOutput(join(site, 'assets/search'));
    output.add('data/t0.bin', Buffer.from('data'));
    await output.abort();
    expect(existsSync(site) && readdirSync(site)).toEqual([]);
  });
});

describe('in another process', () => {
  const writer = join(tempDir(), 'writer.mjs');
  const source = fileURLToPath(new URL('faulty-writer.ts', import.meta.url));
  buildSync({ entryPoints: [source], outfile: writer, bundle: true, platform: 'node', format: 'esm' });

  test.each(['kill', 'ENOSPC'])(
    '%s at any step leaves a whole bundle, and the next build tidies up',
    async (fault) => {
      const tidy = snapshot(await folderWith(NEXT, USER_FILES));
      const survivors = new Set();
      for (let at = 0; ; at++) {
        const dir = await folderWith(OLD, USER_FILES);
        const { status, signal, stderr } = spawnSync(process.execPath, [writer, dir, NEW, fault, at], {
          encoding: 'utf8',
        });
        const survivor = wholeBuild(dir);
        if (status === 0) {
          expect(survivor).toBe(NEW);
          break;
        }
        survivors.add(survivor);
        if (fault === 'kill') expect(signal).toBe('SIGKILL');
        else expect(stderr).toMatch(/^BuildError: .*cannot be written: the disk is full/);
        await writeBundle(dir, NEXT);
        expect(snapshot(dir), `after change ${at}`).toEqual(tidy);
      }
      expect(survivors).toEqual(new Set([OLD, NEW]));
    },
  );

  test('builds that run at once leave one of their bundles, and nothing else', async () => {
    const dir = tempDir();
    const run = (build) => promisify(execFile)(process.execPath, [writer, dir, build, 'none', 'Infinity']);
    await Promise.all([OLD, NEW, NEXT].map(run));
    expect(snapshot(dir)).toEqual(snapshot(await folderWith(wholeBuild(dir))));
  });
});
