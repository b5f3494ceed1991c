/** A theme's JSON lists pages that opt out, so the project is asked which they are. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, run, sitesift } from '../../../../test/support/cli.js';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { HUGO_VERSION, hugo, keyOf, page, project, reader, urlsIn } from './site.js';

const hidden = (title, more = '') => page(title, `search: false\n${more}`);

async function built(config, files, ...flags) {
  const dir = project('theme', { 'content/open.md': page('Open'), ...files }, config);
  await hugo(dir, ...flags);
  return dir;
}

const all = (dir, folder = 'public') => urlsIn(join(dir, folder, 'sitesift'));
const withoutHugo = (dir) => run(process.execPath, [CLI, 'hugo'], { cwd: dir, env: { PATH: tempDir() } });

const PERMALINKS = 'permalinks.posts = "/:year/:title/"\n';
const POST = { 'content/posts/a.md': hidden('A, "dated" post', 'date: 2020-01-02') };
const cascade = (path) => `[[cascade]]\nsearch = false\n${keyOf('target')}.path = "${path}"\n`;

test('front matter and cascades keep pages out, wherever Hugo puts them, and asking leaves no trace', async () => {
  // From 0.123 on, Hugo matches paths as it writes them in URLs.
  const [notes, docs] = HUGO_VERSION < 123 ? ['/internal notes/**', 'Docs'] : ['/internal-notes/**', 'docs'];
  const dir = await built(
    `${PERMALINKS}theme = "t"\nsecurity.allowContent = [".*"]\n${cascade(notes)}`,
    {
      ...POST,
      'content/moved.md': '+++\ntitle = "Moved"\nurl = "/else/where.html"\nSearch = false\n+++\nText.',
      'content/Café au lait/index.md': hidden('Bundle'),
      'content/raw.html': hidden('Raw'),
      'content/draft.md': hidden('Draft', 'draft: true'),
      'content/later.md': hidden('Later', 'date: 2999-01-01'),
      'content/Internal Notes/terms.md': page('Terms', '', '{{< note >}}Text.{{< /note >}}'),
      'content/Docs/_index.md': page('Inner', 'cascade: { search: false }'),
      [`content/${docs}/deep/b/index.md`]: page('B'),
      [`content/${docs}/kept.md`]: page('Kept', 'search: true'),
      'themes/t/content/credits.md': hidden('Credits'),
      'layouts/shortcodes/note.html': '{{ .Inner }}',
      // A site that mounts its own layouts, as many built on modules do.
      'config/_default/module.toml': '[[mounts]]\nsource = "layouts"\ntarget = "layouts"',
    },
    '--baseURL=https://preview.example.org/b/c/',
  );
  const before = readdirSync(dir);
  expect(await sitesift(['hugo', 'public'], dir)).toMatchObject({ status: 0, stderr: '' });
  expect(await all(dir)).toEqual(['/docs/kept/', '/open/']);
  expect(readdirSync(dir)).toEqual(before);
});

test('a cascade in a second config file is applied when we know of the file, and named when we do not', async () => {
  const flags = ['--config', 'hugo.toml,private.toml'];
  const dir = await built(
    '',
    { 'private.toml': cascade('/staff/**'), 'content/staff/pay.md': page('Pay') },
    ...flags,
  );
  const { stderr } = await sitesift(['hugo', 'public'], dir);
  expect(stderr).toMatch(/^warning: private\.toml: has a cascade .* -- --config hugo\.toml,private\.toml\n$/);
  for (const mode of ['public', '--build']) {
    expect(await sitesift(['hugo', mode, '--', ...flags], dir)).toMatchObject({ status: 0, stderr: '' });
    expect(await all(dir)).toEqual(['/open/']);
  }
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
      expect(await all(dir)).toEqual(['/docs/a/', '/fr/b/', '/open/']);
    }
  },
);

test('without Hugo, what cannot be known is named, and takes no other page with it', async () => {
  const dir = await built(PERMALINKS + cascade('/x/**'), {
    ...POST,
    'content/other.md': page('Other', 'url: /posts/a/'),
  });
  writeFiles(dir, { 'content/broken.md': '---\ntitle: [\n---\n' });
  const { status, stderr } = await withoutHugo(dir);
  expect(status).toBe(0);
  expect(stderr).toMatch(/Hugo could not be asked .*no "hugo" on PATH/);
  expect(stderr).toMatch(/content\/posts\/a\.md: opts out of search, but its URL was not found/);
  expect(stderr).toMatch(/broken\.md:\d: was not checked for "search: false"/);
  expect(await all(dir)).toContain('/posts/a/');
});

test('--source names a project that lies apart from its output', async () => {
  const out = tempDir();
  const dir = await built(PERMALINKS, POST, '--destination', out);
  expect((await sitesift(['hugo', out], out)).stdout).toContain('No Hugo project was found');
  expect(await sitesift(['hugo', out, '--source', dir])).toMatchObject({ status: 0, stderr: '' });
  expect(await all(out, '')).toEqual(['/open/']);
  expect((await sitesift(['hugo', out, '--source', out])).stderr).toContain('is not a Hugo project');
});

test('a second reading follows a page that opts out, and one that comes back', async () => {
  const dir = await built(PERMALINKS, { ...POST, 'content/b.md': page('B') });
  const read = reader(join(dir, 'public'), { project: dir, isLive: true });
  expect((await read()).urls).toEqual(['/b/', '/open/']);
  writeFiles(dir, { 'content/b.md': hidden('B'), 'content/posts/a.md': page('Back', 'date: 2020-01-02') });
  await hugo(dir);
  const { urls, hits } = await read();
  expect(urls).toEqual(['/2020/back/']);
  expect(await hits()).toHaveLength(2);
});
