import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, run, sitesift, urlsFor } from '../../../../test/support/cli.js';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { hugo, keyOf, reader } from './site.js';

const LAYOUT = '<html lang="{{ site.Language }}"><main>{{ .Title }} {{ .Content }}</main></html>';

/** A theme whose JSON lists every page with text, and knows nothing of `search`. */
const THEME = {
  'layouts/_default/single.html': LAYOUT,
  'layouts/_default/list.html': LAYOUT,
  'layouts/index.json': `{{ $all := slice }}{{ range site.Pages }}{{ if .Content }}
    {{ $all = $all | append (dict "permalink" .Permalink "title" .Title "content" .Plain) }}
    {{ end }}{{ end }}{{ jsonify $all }}`,
};

const page = (title, more = '') => `---\ntitle: ${title}\n${more}\n---\nText of ${title}.`;
const hidden = (title, more = '') => page(title, `search: false\n${more}`);

async function built(config, files, ...flags) {
  const settings = `baseURL = "https://example.org/a/"\noutputs.home = ["html", "json"]\n${config}`;
  const dir = tempDir({ ...THEME, 'hugo.toml': settings, 'content/open.md': page('Open'), ...files });
  await hugo(dir, ...flags);
  return dir;
}

const all = async (dir) => (await urlsFor(dir, '--language', '*', '--limit', '99')).sort();
const withoutHugo = (dir) => run(process.execPath, [CLI, 'hugo'], { cwd: dir, env: { PATH: tempDir() } });

const PERMALINKS = 'permalinks.posts = "/:year/:title/"\n';
const POST = { 'content/posts/a.md': hidden('A, "dated" post', 'date: 2020-01-02') };

test('front matter and cascades keep pages out, wherever Hugo puts them', async () => {
  const dir = await built(
    `${PERMALINKS}theme = "t"\nsecurity.allowContent = [".*"]\n[[cascade]]\nsearch = false\n${keyOf('target')}.path = "/legal/**"`,
    {
      ...POST,
      'content/moved.md': '+++\ntitle = "Moved"\nurl = "/else/where.html"\nSearch = false\n+++\nText.',
      'content/Café au lait/index.md': hidden('Bundle'),
      'content/raw.html': hidden('Raw'),
      'content/draft.md': hidden('Draft', 'draft: true'),
      'content/later.md': hidden('Later', 'date: 2999-01-01'),
      'content/legal/terms.md': page('Terms'),
      'content/Inner Room/_index.md': page('Inner', 'cascade: { search: false }'),
      'content/Inner Room/deep/b/index.md': page('B'),
      'content/Inner Room/deep/b/resource.md': page('Resource'),
      'content/Inner Room/kept.md': page('Kept', 'search: true'),
      'themes/t/content/credits.md': hidden('Credits'),
    },
    '--baseURL=https://preview.example.org/b/c/',
  );
  const before = readdirSync(dir);
  const { stdout, stderr } = await sitesift(['hugo', 'public'], dir);
  expect(stderr).toBe('');
  expect(stdout).toContain('8 opted out of search');
  expect(await all(join(dir, 'public'))).toEqual(['/inner-room/kept/', '/open/']);
  expect(readdirSync(dir)).toEqual(before);
});

test.each([
  ['a suffix', '', (path) => `content/${path}.fr.md`],
  ['a folder', 'contentDir = "french"', (path) => `french/${path}.md`],
])(
  'a translation, marked by %s, opts out by itself, with Hugo at hand or not',
  async (_name, setting, french) => {
    const dir = await built(`[languages.en]\nweight = 1\n[languages.fr]\nweight = 2\n${setting}`, {
      [french('open')]: hidden('Open', 'slug: ouvert'),
      'content/docs/a.md': page('A'),
      [french('docs/_index')]: page('Docs', 'cascade: { search: false }'),
      [french('docs/a')]: page('A'),
      [french('b')]: page('B'),
    });
    for (const index of [() => sitesift(['hugo', join(dir, 'public')]), () => withoutHugo(dir)]) {
      expect(await index()).toMatchObject({ status: 0, stderr: '' });
      expect(await all(join(dir, 'public'))).toEqual(['/docs/a/', '/fr/b/', '/open/']);
    }
  },
);

test('a language with a host of its own takes no page from another', async () => {
  const languages = ['en', 'fr'].map(
    (name) => `languages.${name}.baseURL = "https://${name}.example.org/x/"\n`,
  );
  const dir = await built(languages.join('') + PERMALINKS, {
    ...POST,
    'content/open.fr.md': hidden('Open'),
    'content/b.fr.md': page('B'),
  });
  for (const [language, url] of [
    ['en', '/open/'],
    ['fr', '/b/'],
  ]) {
    expect(await sitesift(['hugo', `public/${language}`], dir)).toMatchObject({ status: 0, stderr: '' });
    expect(await all(join(dir, 'public', language))).toEqual([url]);
  }
});

test('a page whose URL is not found is named, and takes no other page with it', async () => {
  const dir = await built(PERMALINKS, { ...POST, 'content/other.md': page('Other', 'url: /posts/a/') });
  const { status, stderr } = await withoutHugo(dir);
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^warning: content\/posts\/a\.md: opts out of search, but its URL was not found.*\n$/,
  );
  expect(await all(join(dir, 'public'))).toContain('/posts/a/');
});

test('--source names a project that lies apart from its output', async () => {
  const out = tempDir();
  const dir = await built(PERMALINKS, POST, '--destination', out);
  writeFiles(dir, { 'content/broken.md': '---\ntitle: [\n---\n' });
  const broken = await sitesift(['hugo', out, '--source', dir]);
  expect(broken.stderr).toMatch(/broken\.md:\d: was not checked for "search: false"/);
  writeFiles(dir, { 'content/broken.md': '' });
  expect(await sitesift(['hugo', out, '--source', dir])).toMatchObject({ status: 0, stderr: '' });
  expect(await all(out)).toEqual(['/open/']);
  expect((await sitesift(['hugo', out, '--source', out])).stderr).toContain('is not a Hugo project');
});

test('a second reading follows a page that opts out, and one that comes back', async () => {
  const dir = await built(PERMALINKS, { ...POST, 'content/b.md': page('B') });
  const { indexer, read } = reader({ project: dir });
  expect((await read(join(dir, 'public'))).urls).toEqual(['/b/', '/open/']);
  writeFiles(dir, { 'content/b.md': hidden('B'), 'content/posts/a.md': page('Back', 'date: 2020-01-02') });
  await hugo(dir);
  expect((await read(join(dir, 'public'))).urls).toEqual(['/2020/back/']);
  expect((await indexer.build()).report.pages).toBe(2);
});
