import { readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, run, sitesift, urlsFor } from '../../../../test/support/cli.js';
import { html, tempDir, writeFiles } from '../../../../test/support/files.js';
import { snapshot } from '../../../../test/support/snapshot.js';
import { MAX_DEPTH, MAX_PAGE_BYTES } from '../../../indexer/src/sources/limits.js';
import { SITE } from './site.js';

const NEW_PAGE = { 'new.html': html('Pruning', '<p>Cut above a bud.</p>') };

async function indexedSite(files = SITE, ...flags) {
  const site = tempDir(files);
  expect((await sitesift(['index', '.', ...flags], site)).status).toBe(0);
  return site;
}

test('the same pages give the same bytes, in any folder, file order and number of threads', async () => {
  const pages = Array.from({ length: 300 }, (_, at) => [
    `p${at}.html`,
    html(`Page ${at}`, `<p>word${at % 7} text</p>`),
  ]);
  const one = await indexedSite(Object.fromEntries(pages), '--threads', '1');
  const other = await indexedSite(Object.fromEntries(pages.reverse()), '--threads', '3');
  expect(snapshot(other)).toEqual(snapshot(one));
});

test.each(['sitesift', 'guide', '.'])(
  'with --out %s, a rebuild equals a first build and loses no page',
  async (out) => {
    const site = await indexedSite({ ...SITE, ...NEW_PAGE }, '--out', out);
    rmSync(join(site, 'new.html'));
    expect((await sitesift(['index', '.', '--out', out], site)).stdout).toContain('Indexed 5 pages');
    expect(snapshot(site)).toEqual(snapshot(await indexedSite(SITE, '--out', out)));
    expect(await urlsFor(join(site, out), 'shrubs')).toEqual(['/guide/mulch.html']);
  },
);

describe('the last bundle stays whole', () => {
  /** Indexes a changed site through `attempt`, which must fail. */
  async function interrupt(attempt) {
    const site = await indexedSite();
    const bundle = join(site, 'sitesift');
    const before = snapshot(bundle);
    writeFiles(site, NEW_PAGE);
    return { site, bundle, before, ...(await attempt(site)) };
  }

  /** Sends the signal as the build writes its first data file. */
  const signalled = (signal) => (site) => {
    const hook = `const fs = require('node:fs'); const write = fs.writeFileSync;
      fs.writeFileSync = (file, ...rest) => {
        write(file, ...rest);
        if (String(file).includes('.sitesift-staging')) ${signal};
      };`;
    writeFiles(site, { 'hook.cjs': hook });
    return run(process.execPath, ['--require', './hook.cjs', CLI, 'index', '.'], { cwd: site });
  };

  test('when a page is faulty', async () => {
    const { bundle, before, status } = await interrupt((site) => {
      writeFiles(site, { 'deep.html': '<div>'.repeat(MAX_DEPTH + 1) });
      return sitesift(['index', site]);
    });
    expect(status).toBe(1);
    expect(snapshot(bundle)).toEqual(before);
  });

  test('when the system refuses to write', async () => {
    const { bundle, before, status, stderr } = await interrupt((site) =>
      run('sh', ['-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, CLI, 'index', site]),
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .*cannot be written: the file is larger than the system allows\n$/);
    expect(snapshot(bundle)).toEqual(before);
  });

  test('when the build waits for something that never comes', async () => {
    const { bundle, before, status, stderr } = await interrupt((site) => {
      writeFiles(site, { 'sitesift.config.js': 'export default await new Promise(() => {});' });
      return sitesift(['index', '.'], site);
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .*stopped before its work was done/);
    expect(snapshot(bundle)).toEqual(before);
  });

  test('after Ctrl+C, with nothing left behind', async () => {
    const { bundle, before, status } = await interrupt(signalled("process.emit('SIGINT', 'SIGINT')"));
    expect(status).toBe(130);
    expect(snapshot(bundle)).toEqual(before);
  });

  test('after a kill, and the next build tidies up', async () => {
    const { site, bundle, before, signal } = await interrupt(
      signalled("process.kill(process.pid, 'SIGKILL')"),
    );
    expect(signal).toBe('SIGKILL');
    expect(snapshot(bundle)).toMatchObject(before);
    await sitesift(['index', site]);
    expect(snapshot(bundle)).toEqual(snapshot(join(await indexedSite({ ...SITE, ...NEW_PAGE }), 'sitesift')));
  });
});

describe('input past a limit is refused under a cap on memory and processor time', () => {
  const capped = (dir, args) =>
    run(
      'sh',
      ['-c', 'ulimit -t 20; exec "$@"', 'sh', process.execPath, '--max-old-space-size=128', CLI, ...args],
      { cwd: dir },
    );
  const DEEP = 500_000;

  test.each([
    ['index', '.', 'huge.html'],
    ['markdown', '.', 'huge.md'],
    ['records', 'huge.jsonl', 'huge.jsonl'],
  ])('sitesift %s, a page of 4 GB', async (command, operand, name) => {
    const dir = tempDir({ [name]: 'Some opening words. '.repeat(500) });
    // A sparse file: it takes no room on the disk.
    truncateSync(join(dir, name), 2 ** 32);
    const { status, stderr } = await capped(dir, [command, operand, '--out', 'out']);
    expect(stderr).toMatch(new RegExp(`^error: ${name}.*too large.*limit is ${MAX_PAGE_BYTES / 2 ** 20} MB`));
    expect(status).toBe(1);
    expect(readdirSync(dir)).toEqual([name]);
  });

  test.each(
    [
      ['index', '.', 'deep.html', `${'<div>'.repeat(DEEP)}text`],
      ['markdown', '.', 'deep.md', `${'>'.repeat(DEEP)} text`],
      [
        'records',
        'deep.json',
        'deep.json',
        `[{"url":"/","title":"a","body":${'['.repeat(DEEP)}${']'.repeat(DEEP)}}]`,
      ],
    ].map(([command, operand, name, content]) => ({ command, operand, name, content })),
  )('sitesift $command, endless nesting', async ({ command, operand, name, content }) => {
    const { status, stderr } = await capped(tempDir({ [name]: content }), [command, operand, '--out', 'out']);
    expect(stderr).toMatch(new RegExp(`^error: ${name}.*(nest|deep).*\n$`));
    expect(status).toBe(1);
  });
});
