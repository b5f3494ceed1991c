/** Languages, hosts, roles and versions, and what earlier builds left of them. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sitesift } from '../../../../test/support/cli.js';
import { html, writeFiles } from '../../../../test/support/files.js';
import { HUGO_VERSION, hugo, layout, output, page, project, SETUPS, urlsIn } from './site.js';

const LANGUAGES = 'languages.en.weight = 1\nlanguages.fr.weight = 2\n';
const CONTENT = { 'content/open.md': page('Open'), 'content/b.fr.md': page('B') };
const DRAFT = {
  'content/draft.md': page('Draft', 'draft: true'),
  'content/draft.fr.md': page('Brouillon', 'draft: true'),
};
const index = (dir, ...args) => sitesift(['hugo', 'public', ...args], dir);
const all = (dir, folder = '') => urlsIn(join(dir, 'public', folder, 'sitesift'));

describe.each(Object.keys(SETUPS))('listed by the %s', (setup) => {
  test.each([
    ['a sitemap', ''],
    ['no sitemap', 'disableKinds = ["sitemap"]\n'],
  ])('a disabled language and its drafts stay gone, on a site with %s', async (_name, setting) => {
    const dir = project(setup, { ...CONTENT, ...DRAFT }, LANGUAGES + setting);
    await hugo(dir, '--buildDrafts');
    writeFiles(dir, { 'config/_default/hugo.toml': 'disableLanguages = ["fr"]' });
    await hugo(dir);
    expect((await index(dir)).stderr).toMatch(
      /^warning: public\/fr\/\w+\.json: was left by an earlier build.*\n$/,
    );
    expect(await all(dir)).toEqual(['/open/']);
  });

  test('each language with a host of its own gets a bundle, together or by itself', async () => {
    const hosts = ['en', 'fr'].map(
      (name) => `languages.${name}.baseURL = "https://${name}.example.org/x/"\n`,
    );
    const dir = project(
      setup,
      { ...CONTENT, 'content/open.fr.md': page('Open', 'search: false') },
      hosts.join(''),
    );
    await hugo(dir);
    expect(await index(dir)).toMatchObject({ status: 0, stderr: '' });
    expect([await all(dir, 'en'), await all(dir, 'fr')]).toEqual([['/open/'], ['/b/']]);
    rmSync(join(dir, 'public/fr/sitesift'), { recursive: true });
    expect(await sitesift(['hugo', 'public/fr'], dir)).toMatchObject({ status: 0, stderr: '' });
    expect(await all(dir, 'fr')).toEqual(['/b/']);
  });

  // Hugo has had roles and versions since 0.153. The test of saved output below runs with any Hugo.
  if (HUGO_VERSION < 153) return;
  test.each([
    ['at the top', '', ''],
    ['in a folder', 'defaultContentRoleInSubdir = true', 'guest/'],
  ])('each role and version gets a bundle, with the default role %s', async (_name, setting, guest) => {
    const dir = project(
      setup,
      {
        'content/open.md': page('Open', 'sites: { matrix: { roles: ["**"], versions: ["**"] } }'),
        'content/pay.md': page('Pay', 'sites: { matrix: { roles: [member] } }'),
      },
      `${setting}\ndefaultContentRole = "guest"\nroles.guest = {}\nroles.member = {}
       defaultContentVersion = "v2"\nversions.v1 = {}\nversions.v2 = {}`,
    );
    expect(await sitesift(['hugo', '--build'], dir)).toMatchObject({ status: 0, stderr: '' });
    expect(await all(dir, guest)).toEqual([`/${guest}open/`]);
    expect(await all(dir, `${guest}v1`)).toEqual([`/${guest}v1/open/`]);
    expect(await all(dir, 'member')).toEqual(['/member/open/', '/member/pay/']);
    if (setup !== 'partial') return;
    const markup = readFileSync(join(dir, 'public/member/pay/index.html'), 'utf8');
    expect(markup).toContain('src="/a/member/sitesift/site-search.js"');
  });
});

test.each([
  ['our template', 'sitesift.json', (pages) => ({ baseURL: '/', language: 'en', pages })],
  ['a theme', 'index.json', (pages) => pages],
])("a role is told from %s's saved output alone", async (_name, name, wrap) => {
  const site = (root, title) => ({
    [root + name]: wrap([{ url: `/${root}a/`, title, content: 'Text.' }]),
    [`${root}a/index.html`]: html(title, '<p>Text.</p>'),
    [`${root}sitemap.xml`]: `<loc>https://example.org/${root}a/</loc>`,
  });
  const dir = output({ ...site('', 'Open'), ...site('member/', 'Pay') });
  expect(await sitesift(['hugo', dir], dir)).toMatchObject({ status: 0, stderr: '' });
  expect(await urlsIn(join(dir, 'sitesift'))).toEqual(['/a/']);
  expect(await urlsIn(join(dir, 'member/sitesift'))).toEqual(['/member/a/']);
});

test.each(['partial', 'template'])(
  "the JSON of a %s that is no longer used gives way to the theme's",
  async (setup) => {
    const dir = project(setup, {
      'content/open.md': page('Open'),
      'content/draft.md': DRAFT['content/draft.md'],
    });
    await hugo(dir, '--buildDrafts');
    writeFiles(dir, {
      ...SETUPS.theme.files,
      'hugo.toml': `baseURL = "https://example.org/a/"\n${SETUPS.theme.config}`,
    });
    await hugo(dir);
    expect((await index(dir)).stderr).toMatch(
      /^warning: public\/sitesift\.json: was left by an earlier build.*\n$/,
    );
    expect(await all(dir)).toEqual(['/open/']);

    rmSync(join(dir, 'public'), { recursive: true });
    writeFiles(dir, {
      'public/sitesift.json': '{ "baseURL": "/", "pages": [{ "url": "/old/" }] }',
      'hugo.toml': '',
    });
    const { status, stderr } = await sitesift(['hugo', '--build'], dir);
    expect([status, existsSync(join(dir, 'public/sitesift'))]).toEqual([1, false]);
    expect(stderr).toMatch(/sitesift\.json: was left by an earlier build.*has no JSON/s);
  },
);

test('a language that is built and not listed gets a warning', async () => {
  const onlyEnglish = layout(
    '{{ .Content }}',
    '{{ if eq (string site.Language) "en" }}{{ partial "sitesift.html" . }}{{ end }}',
  );
  const layouts = { 'layouts/_default/single.html': onlyEnglish, 'layouts/_default/list.html': onlyEnglish };
  const dir = project('partial', { ...CONTENT, ...layouts }, LANGUAGES);
  await hugo(dir);
  expect((await index(dir)).stderr).toMatch(
    /^warning: public\/fr\/index\.html: the language "fr" is built, but no JSON/,
  );
});
