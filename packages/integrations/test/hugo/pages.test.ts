/** One site with every awkward kind of page, built once with each way of listing its pages. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { sitesift } from '../../../../test/support/cli.js';
import { OPT_OUTS } from '../../../indexer/src/sources/data/opt-outs.js';
import { BOX, hitsIn, hugo, keyOf, layout, page, project, urlsIn } from './site.js';

const build = keyOf('build');
const hidden = (title, more) => page(title, more, 'Hushhush.');

/** A page for each key that can opt out, in `params` for every other one. */
const EVERY_OPT_OUT = OPT_OUTS.flatMap(({ keys, value }) => {
  const fits = [false, true, 'exclude', 'Private', ['noindex', 'follow']].find((each) =>
    new RegExp(value).test([each].flat().join(' ').toLowerCase()),
  );
  return keys.map((key) => key.split('.').reduceRight((inner, name) => ({ [name]: inner }), fits));
}).map((data, at) => [
  `content/out/${at}.md`,
  `${JSON.stringify({ title: `Out ${at}`, ...(at % 2 ? data : { params: data }) })}\nHushhush.`,
]);

const CODE = '```html {linenos=table}\n<!doctype html>\n<marquee>\n```';

const site = (header) => ({
  ...Object.fromEntries(EVERY_OPT_OUT),
  'content/open.md': page('Open', 'search: true\nrobots: index, max-image-preview:none'),
  'content/posts/tea.md': page(
    'Tea &amp; <b>',
    'tags: [hot]\ndate: 2024-03-05',
    "It's `&lt;`.\n\n## Part\n\nOolong.",
  ),
  'content/posts/code.md': page('Code', '', `Listing.\n\n${CODE}`),
  'content/posts/paid.md': page('Paid', 'layout: gated', 'Hushhush, for those who pay.'),
  'content/posts/photo.md': page('Heron at dawn', 'date: 2024-01-01\ntags: [bird]', ''),
  'content/posts/recipe.md': page('Risotto', 'layout: recipe\nspice: saffron', ''),
  'content/posts/local.md': page('Local', `${build}: { list: local }`),
  'content/posts/never.md': page('Never', `${build}: { list: never }`),
  'content/posts/link.md': page('Link', `${build}: { render: link }`),
  'content/posts/one.md': page('First twin', 'slug: twin', 'Castor.'),
  'content/posts/two.md': page('Second twin', 'slug: twin', 'Pollux.'),
  'content/posts/draft.md': page('Draft', 'draft: true'),
  'content/Internal Notes/plan.md': hidden('Plan'),
  'content/Docs/_index.md': hidden('Docs', 'cascade: { search: false }'),
  'content/Docs/kept.md': page('Kept', 'search: true'),
  'content/glossary/_index.md': page('Glossary', 'layout: glossary', ''),
  'content/search.md': page('Search', 'layout: finder', ''),
  'content/archives.md': page('Archives', 'layout: archives', ''),
  'layouts/_default/gated.html': layout('<p>Members only</p>', header),
  'layouts/_default/recipe.html': layout('<p>{{ .Params.spice }}</p>', header),
  'layouts/_default/glossary.html': layout('<dl><dt>Tisane<dd>An infusion of herbs.</dl>', header),
  'layouts/_default/finder.html': layout(
    '<p>Translations:</p><p><a href="/fr/">French</a></p><input>',
    header,
  ),
  'layouts/_default/archives.html': layout(
    '<h2>2024</h2>{{ range where site.RegularPages "Section" "posts" }}<h3>{{ .Title }}</h3><p>1 min<a href="{{ .Permalink }}"></a></p>{{ end }}',
    header,
  ),
});

const CONFIG = `[[cascade]]
  search = false
  ${keyOf('target')}.path = "/internal{ ,-}notes/**"`;

const COMMON = [
  '/docs/kept/',
  '/open/',
  ...['code', 'paid', 'recipe', 'tea', 'twin'].map((name) => `/posts/${name}/`),
];

describe.each([
  ['partial', BOX, ['/glossary/', '/posts/local/', '/posts/photo/'], ['posts/never']],
  ['template', BOX, ['/posts/photo/'], ['glossary', 'posts/local', 'posts/never']],
  ['theme', '', [], ['glossary', 'posts/local', 'posts/never']],
])('listed by the %s', (setup, header, more, unlisted) => {
  const dir = project(setup, site(header), CONFIG);
  const bundle = join(dir, 'public/sitesift');
  let result = { status: 0, stdout: '', stderr: '' };
  beforeAll(async () => {
    await hugo(dir);
    result = await sitesift(['hugo', 'public', '--verbose'], dir);
    expect(result.status, result.stderr).toBe(0);
  });

  test('pages with text of their own are indexed, and no list, empty page or dead link', async () => {
    expect(await urlsIn(bundle)).toEqual([...COMMON, ...more].sort());
  });

  test('no text is found that a layout hides or that opts out', async () => {
    expect(await urlsIn(bundle, 'hushhush')).toEqual([]);
    expect(JSON.stringify(await hitsIn(bundle))).not.toMatch(/hushhush/i);
    expect(await urlsIn(bundle, 'members')).toEqual(['/posts/paid/']);
  });

  test('front matter that a layout prints is found, and line numbers are not shown', async () => {
    expect(await urlsIn(bundle, 'saffron')).toEqual(['/posts/recipe/']);
    const [{ excerpt }] = await hitsIn(bundle, 'marquee');
    expect(excerpt).toContain('<!doctype html>');
    expect(excerpt).not.toMatch(/\d/);
  });

  test('a hit has its title as written, and its section', async () => {
    const [hit] = await hitsIn(bundle, 'oolong');
    expect(hit).toMatchObject({ title: 'Tea &amp; <b>', sections: [{ url: '/posts/tea/#part' }] });
    if (setup !== 'theme')
      expect(hit).toMatchObject({ tags: ['hot'], collection: 'posts', breadcrumb: ['Posts'] });
  });

  test('two pages with one slug give one hit, for the page that was written, and the only warning', async () => {
    expect(result.stderr).toMatch(/^warning: .*posts\/one\.md and .*posts\/two\.md have the same URL.*\n$/);
    const [hit] = await hitsIn(bundle, 'castor | pollux');
    expect(['First twin Castor.', 'Second twin Pollux.']).toContain(`${hit.title} ${hit.excerpt}`);
  });

  test('a built page that is not listed is named', () => {
    for (const path of unlisted) expect(result.stdout).toContain(`public/${path}/index.html: unlisted`);
    expect(result.stdout).toContain('/posts/link/: unbuilt');
  });

  if (setup !== 'partial') return;
  test("a section's own page is labelled by its title, and not by its folder", async () => {
    expect(await hitsIn(bundle, 'tisane')).toMatchObject([{ url: '/glossary/', breadcrumb: ['Glossary'] }]);
  });

  test('the published JSON has no text, and nothing of the pages that opt out', () => {
    const json = readFileSync(join(dir, 'public/sitesift.json'), 'utf8');
    expect(json).toContain('/posts/tea/');
    expect(json).not.toMatch(/hushhush|oolong|\/out\/\d|plan/i);
    expect(result.stdout.match(/: unlisted/g)).toHaveLength(1);
  });
});
