import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, run, sitesift, urlsFor } from '../../../../test/support/cli.js';
import { html, tempDir } from '../../../../test/support/files.js';
import { snapshot } from '../../../../test/support/snapshot.js';
import { parseArgs } from '../../cli/args.js';
import { COMMANDS } from '../../cli/commands.js';
import { readOptions } from '../../cli/options.js';
import { SITE } from './site.js';

const SKIPPED = {
  'old.html': '<meta http-equiv="refresh" content="0; url=/">',
  'older.html': '<meta http-equiv="refresh" content="0; url=/">',
  'private.html': html('Private', '<p>Keep out.</p>', { head: '<meta name="robots" content="noindex">' }),
};

describe('sitesift index', () => {
  test('writes the bundle, changes no page, and sums up', async () => {
    const site = tempDir({ ...SITE, ...SKIPPED });
    const before = snapshot(site);
    const { status, stdout, stderr } = await sitesift(['index', '.'], site);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const files = Object.keys(snapshot(join(site, 'sitesift'))).length;
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^Indexed 5 pages \(en 4, fr 1\) in \d+\.\d\d s$/),
      'Skipped 3 pages: 2 redirects, 1 marked noindex (--verbose lists them)',
      expect.stringMatching(new RegExp(`^Wrote ${files} files, [\\d.]+ kB, to sitesift$`)),
      '',
    ]);
    expect(Object.entries(snapshot(site)).filter(([name]) => !name.startsWith('sitesift/'))).toEqual(
      Object.entries(before),
    );
    expect(await urlsFor(join(site, 'sitesift'), 'worms')).toEqual(['/guide/compost/']);
  });

  test('--verbose names the skipped files, and --quiet prints nothing', async () => {
    const site = tempDir({ ...SITE, ...SKIPPED });
    expect((await sitesift(['index', '.', '--verbose'], site)).stdout).toContain('  private.html: noindex\n');
    expect(await sitesift(['index', '.', '--quiet'], site)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('shows its progress and the next step on a terminal', async () => {
    const site = tempDir({
      ...SITE,
      'terminal.cjs':
        'for (const s of [process.stdout, process.stderr]) Object.assign(s, { isTTY: true, hasColors: () => false });',
    });
    const args = ['--require', './terminal.cjs', CLI, 'index', '.', '--out', 'assets/find'];
    const { stdout, stderr } = await run(process.execPath, args, { cwd: site, env: { TERM: 'xterm' } });
    expect(stderr).toMatch(/reading +[█░]{30} \d+\/\d+/);
    expect(stderr.endsWith('\r\x1b[2K')).toBe(true);
    expect(stdout).toContain(
      '<script type="module" src="/assets/find/site-search.js" blocking="render"></script>',
    );
  });

  test('takes its options from the config file, and flags over them', async () => {
    const config =
      "export default { out: 'found', exclude: ['fr/**'], transformText: (text) => text.replace('heap', 'pile') };";
    const site = tempDir({ ...SITE, 'sitesift.config.js': config });
    expect((await sitesift(['index', '.'], site)).stdout).toContain('Indexed 4 pages (en)');
    expect(await urlsFor(join(site, 'found'), 'pile', '--base', '/')).toEqual(['/guide/compost/']);
    const flags = ['--out', 'other', '--exclude', 'guide/**'];
    expect((await sitesift(['index', '.', ...flags], site)).stdout).toMatch(/Indexed 3 pages.*to other\n/s);
    expect(existsSync(join(site, 'sitesift'))).toBe(false);
  });
});

test('each flag sets its option', async () => {
  const dir = tempDir({ 'c.json': '{"boosts": {"tags": 2}, "fields": {"by": {"boost": 3}}}' });
  const line =
    '--base /d/ --no-trailing-slash --include a --include b --exclude c --root-selector main --exclude-selectors .x,.y --language de ' +
    '--field by=author.name --field body=a --field body=b --boost title=7 --page-boost /blog/**=0.5 --k1 2 --b=0 ' +
    '--synonyms js,javascript --stop-words a,an --no-stemming --transliterate --max-files 200 --shard-size 64 --threads 1';
  const args = parseArgs([...line.split(' '), '--config', join(dir, 'c.json')], COMMANDS.hugo);
  expect(await readOptions(args, dir)).toEqual({
    out: join(dir, 'sitesift'),
    base: '/d/',
    trailingSlash: false,
    include: ['a', 'b'],
    exclude: ['c'],
    rootSelector: 'main',
    excludeSelectors: ['.x,.y'],
    language: 'de',
    fields: { by: { from: 'author.name', boost: 3 }, body: { from: ['a', 'b'] } },
    boosts: { tags: 2, title: 7 },
    pageBoosts: { '/blog/**': 0.5 },
    k1: 2,
    b: 0,
    synonyms: [['js', 'javascript']],
    stopWords: ['a', 'an'],
    stemming: false,
    transliterate: true,
    maxFiles: 200,
    shardSize: 64,
    threads: 1,
  });
});

describe('sitesift markdown', () => {
  test('indexes a content folder, and prints its warnings', async () => {
    const dir = tempDir({
      'content/pests.md': '---\ntitle: Pests\ndate: 2024-13-45\n---\nSlugs like lettuce.',
      'content/soon.md': '---\ndraft: true\n---\nSlugs again.',
    });
    const { status, stdout, stderr } = await sitesift(['markdown', 'content', '--out', 'out'], dir);
    expect(status).toBe(0);
    expect(stdout).toContain('Skipped 1 page: 1 draft');
    expect(stderr).toMatch(/^warning: content\/pests\.md: the date/);
    expect(await urlsFor(join(dir, 'out'), 'slugs')).toEqual(['/pests/']);
  });

  test('reports every broken file in one run, and writes nothing', async () => {
    const dir = tempDir({
      'a.md': '---\ntitle: [\n---\n',
      'b.md': '+++\n\ntitle =\n+++\n',
      'c.md': '# Fine',
    });
    const { status, stderr } = await sitesift(['markdown', '.', '--out', 'out'], dir);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: a\.md:2: .*\nerror: b\.md:3: .*\nFound 2 problems\.\n$/);
    expect(readdirSync(dir)).toEqual(['a.md', 'b.md', 'c.md']);
  });
});

test('sitesift records maps fields by path', async () => {
  const books = [
    { url: '/1', name: 'Dune', by: { name: 'Herbert' } },
    { url: '/2', name: 'Emma', by: { name: 'Austen' } },
  ];
  const dir = tempDir({ 'books.jsonl': books.map((book) => JSON.stringify(book)).join('\n') });
  await sitesift('records books.jsonl --out out --field title=name --field author=by.name'.split(' '), dir);
  const { hits } = JSON.parse((await sitesift(['query', 'out', 'austen', '--json'], dir)).stdout);
  expect(hits).toMatchObject([{ url: '/2', title: 'Emma', meta: { author: 'Austen' } }]);
});
