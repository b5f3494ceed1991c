import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { createIndexer } from '../../src/index.js';
import { Cascades, inherit } from '../../src/sources/markdown/cascade.js';
import { searchOf } from '../sources/bundle.js';

const page = (frontMatter = 'weight: 1') => `---\n${frontMatter}\n---\nwalrus\n`;

async function indexed(files, options = {}) {
  const dir = tempDir(files);
  const search = await searchOf((indexer) => indexer.addMarkdown(dir), options);
  return { ...search, all: (await search.urls('walrus', { limit: 100 })).sort() };
}

describe("Hugo's cascade", () => {
  test('leaves the pages that Hugo builds', async () => {
    const content = {
      '_index.md': page('cascade:\n- {draft: true, _target: {path: "/Hid**", kind: page}}'),
      '_index.fr.md': page('cascade:\n- {draft: true, _target: {lang: fr, path: "/{x,y}/**", kind: page}}'),
      'hidden/_index.md': page(),
      'hidden/deep/a.md': page(),
      'x/a.md': page(),
      'x/a.fr.md': page(),
      'drafts/_index.md': page('draft: false\nCascade: {Draft: true}'),
      'drafts/a.md': page(),
      'drafts/a.fr.md': page(),
      'drafts/own.md': page('draft: false'),
      'drafts/near/_index.md': page('cascade: {draft: false}'),
      'drafts/near/a.md': page(),
      'drafts-not/a.md': page(),
      'unlisted.md': page('_build: {list: never}'),
      'link.md': page('_build: {render: link}'),
      'bundle/index.md': page('headless: true'),
      'bundle/more/part.md': page(),
      'leaf.md': page('cascade: {draft: true}'),
      'named/_index.md': page('cascade: {slug: other, _target: {kind: page}}'),
      'named/a.md': page(),
    };
    const template = '{{ .Content }}';
    const site = tempDir({
      'config.toml': `disableKinds = ['taxonomy', 'term']\n[languages.en]\nweight = 1\n[languages.fr]\nweight = 2`,
      'layouts/_default/single.html': template,
      'layouts/_default/list.html': template,
    });
    writeFiles(join(site, 'content'), content);
    execFileSync('hugo', ['--quiet'], { cwd: site });
    const built = await searchOf((indexer) => indexer.addSite(join(site, 'public')));
    const expected = (await built.urls('walrus', { limit: 100 })).sort();

    expect(expected).toContain('/drafts/own/');
    expect((await indexed(content)).all).toEqual(expected);
  });

  test('keeps the parts that it does not render, and warns once of their folder', async () => {
    const { all, report } = await indexed({
      'terms/_index.md': page('cascade: {build: {render: never}}'),
      'terms/a.md': page(),
      'terms/deep/b.md': page(),
    });
    expect(all).toEqual(['/terms/', '/terms/a/', '/terms/deep/b/']);
    expect(report.warnings).toEqual([
      { file: expect.stringMatching(/terms.$/), cause: expect.stringContaining('exclude "terms/**"') },
    ]);
  });

  test('hands down opt-outs and fields, even from a file that is excluded', async () => {
    const { all, hits } = await indexed(
      {
        'a/_index.md': page('cascade: {params: {searchHidden: true}}'),
        'a/out.md': page(),
        'b/_index.md': page('cascade: {params: {search: false}, tags: [sea]}'),
        'b/out.md': page('params: {colour: red}'),
        'b/in.md': page('search: true'),
      },
      { exclude: ['**/_index.md'] },
    );
    expect(all).toEqual(['/b/in/']);
    expect((await hits('walrus'))[0].tags).toEqual(['sea']);
  });

  test('takes files with no language in their name for English, unless English has its own', async () => {
    const files = { '_index.en.md': page('cascade: {draft: true}'), 'a.md': page(), 'a.fr.md': page() };
    expect((await indexed(files)).all).toEqual(['/fr/a/']);
    expect((await indexed({ ...files, 'a.en.md': page() })).all).toEqual(['/a/', '/fr/a/']);
  });

  test.each([
    [{ path: '/blog/a' }, 'blog/a.md', true],
    [{ path: '/blog/a' }, 'content/fr/blog/a/index.md', true],
    [{ path: '/blog/*.md' }, 'blog/a.md', true],
    [{ path: '/blog/*' }, 'blog/a/b.md', false],
    [{ path: '/blog/**' }, 'blog/_index.md', false],
    [{ path: '{/blog,/blog/**}' }, 'blog/_index.md', true],
    [{ path: '/c++/[!a]?' }, 'c++/b1.md', true],
    [{ kind: 'home' }, 'fr/_index.md', true],
    [{ kind: '{taxonomy,term}' }, 'tags/css/_index.md', true],
    [{ kind: 'section' }, 'tags/_index.md', false],
    [{ lang: 'de' }, 'a.md', true],
    [{ sites: { matrix: { languages: ['! fr', '*'] } } }, 'a.fr.md', false],
    [{ environment: 'development' }, 'a.md', false],
  ])("the config's target %j and %s", (target, path, isMet) => {
    const cascades = new Cascades({ language: 'de' });
    cascades.addConfig({ draft: true, target }, 'hugo.toml');
    expect(cascades.inheritedBy(path)).toEqual(isMet ? { draft: true } : {});
  });

  test("a page's value beats its section's first rule, its second, then the config's", () => {
    const cascades = new Cascades();
    cascades.addConfig({ a: 4, b: 4, c: 4, d: 4 }, 'hugo.toml');
    cascades.addPage('s/_index.md', { cascade: [{ a: 2, b: 2 }, { params: { b: 3, c: 3 } }] });
    expect(inherit({ A: 1 }, cascades.inheritedBy('s/p.md'))).toEqual({ A: 1, b: 2, d: 4, params: { c: 3 } });
  });

  test('names each file whose cascade is broken, once', async () => {
    const error = await indexed({
      'a/_index.md': page('cascade: draft'),
      'b/_index.md': page('cascade: {target: {path: "/{a"}}'),
      'c/_index.md': page('cascade: ['),
    }).catch((error) => error);
    expect(error.problems.map(({ file, cause }) => `${file.slice(-11)} ${cause}`)).toEqual([
      expect.stringMatching(/^a._index.md "cascade" must be keys/),
      expect.stringMatching(/^b._index.md .*"\/\{a" is not a valid glob/),
      expect.stringMatching(/^c._index.md invalid YAML/),
    ]);
  });

  test('does not fail on an excluded page that hands nothing down', async () => {
    const files = { 'a/index.md': page('title: ['), 'a/b.md': page() };
    expect((await indexed(files, { exclude: ['a/index.md'] })).all).toEqual(['/a/b/']);
  });

  test('follows a change to pages that did not change themselves', async () => {
    const dir = tempDir({ 'a.md': page(), 's/_index.md': page(), 's/b.md': page() });
    const indexer = createIndexer({ threads: 1 });
    const pagesWith = async (frontMatter) => {
      writeFiles(dir, { 's/_index.md': page(frontMatter) });
      await indexer.addMarkdown(dir);
      return indexer.build().then(
        ({ report }) => report.pages,
        () => 'failed',
      );
    };
    expect(await pagesWith('cascade: {draft: true}')).toBe(1);
    expect(await pagesWith('cascade: 1')).toBe('failed');
    expect(await pagesWith('cascade: {draft: false}')).toBe(3);
    await indexer.close();
  });
});

describe("Eleventy's data files", () => {
  test('speak for a folder or a page, and their tags add up', async () => {
    const { all, hits } = await indexed({
      'notes/notes.json': '{"draft": true, "tags": "note", "url": "https://example.com/"}',
      'notes/deep/out.md': page(),
      'notes/own.md': page('draft: false\ntags: sea, ice'),
      'parts/parts.11tydata.json': '{"permalink": false}',
      'parts/out.md': page(),
      'out.md': page(),
      'out.json': '{"search": false}',
    });
    expect(all).toEqual(['/notes/own/']);
    expect((await hits('walrus'))[0].tags).toEqual(['note', 'sea', 'ice']);
  });

  test('warn where they cannot be read, and are not looked for in a section of Hugo', async () => {
    const { all, report } = await indexed({
      'a/a.11tydata.js': 'throw 1',
      'a/p.json': '{',
      'a/p.md': page(),
      'hugo/_index.md': page(),
      'hugo/hugo.json': '{"draft": true}',
    });
    expect(all).toEqual(['/a/p/', '/hugo/']);
    expect(report.warnings.map(({ cause }) => cause)).toEqual([
      expect.stringContaining('is not run'),
      expect.stringContaining('invalid JSON'),
    ]);
  });
});

test('English pages do not take the language of their translations', async () => {
  const files = { 'a.md': 'The walrus and the sea', 'fr/a.md': 'Le morse', 'fr/b.md': 'La mer' };
  const { report } = await indexed(files);
  expect(report.languages).toEqual({ en: 1, fr: 2 });
});

test('a cascade finds folders by the names that Hugo gives them', async () => {
  const { all } = await indexed({
    '_index.md': page('cascade: {search: false, target: {path: "/internal-notes/**"}}'),
    'Internal Notes/a.md': page(),
    'Docs/_index.md': page('cascade: {search: false}'),
    'docs/b.md': page(),
  });
  expect(all).toEqual(['/']);
});
