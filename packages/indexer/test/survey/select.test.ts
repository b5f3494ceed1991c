import { describe, expect, it } from 'vitest';
import { buildFiles, searchFiles } from '../../../../test/support/search.js';
import { documentOf } from '../html/support.js';
import { searchOf } from '../sources/bundle.js';

const NOINDEX = '<meta name="robots" content="noindex">';
const page = (url, head = '', more = {}) => ({ url, html: documentOf('<p>otter', head, url), ...more });
const build = (pages, options = {}) =>
  searchOf(async (indexer) => {
    for (const each of pages) await (each.html ? indexer.addHtml(each) : indexer.addRecords([each]));
  }, options);
const causes = ({ report }) => report.warnings.map(({ cause }) => cause);

describe('noindex', () => {
  const staging = [page('/a/', NOINDEX), page('/b/', NOINDEX)];

  it('on every page is ignored, with a warning, but not for a page that was hidden for its own sake', async () => {
    const site = await build([
      ...staging,
      page('/twice/', NOINDEX + NOINDEX),
      page('/data/', NOINDEX, { data: { robots: 'noindex' } }),
      { url: '/ignored/', html: `${NOINDEX}<body data-search-ignore>otter` },
      page('/moved/', '<meta http-equiv="refresh" content="0;url=/a/">'),
    ]);
    expect((await site.urls('otter')).sort()).toEqual(['/a/', '/b/']);
    expect(causes(site)).toEqual([expect.stringMatching(/every page has "noindex".*"skip"/)]);
  });

  it.each([
    ['one page lacks it', [page('/c/')]],
    ['records outnumber its pages', ['/c/', '/d/'].map((url) => ({ url, title: 'Vole' }))],
    [
      'a page that opts out lacks it',
      [page('/c/', '', { data: { search: false } }), { url: '/d/', title: 'D' }],
    ],
  ])('is obeyed when %s', async (_, others) => {
    const site = await build([...staging, ...others]);
    expect(site.report.skipped.filter(({ reason }) => reason === 'noindex')).toHaveLength(2);
    expect(causes(site).join()).not.toContain('ignored');
  });

  it('on nearly every page is obeyed, with a warning', async () => {
    const site = await build([
      ...[...'abcdefghi'].map((name) => page(`/${name}/`, NOINDEX)),
      page('/stray/'),
    ]);
    expect(await site.urls('otter')).toEqual(['/stray/']);
    expect(causes(site)).toEqual([expect.stringContaining('9 of 10 built pages')]);
  });

  it('is decided by the option', async () => {
    await expect(build(staging, { noindex: 'skip' })).rejects.toThrow('all 2 were skipped (noindex)');
    const site = await build([...staging, page('/c/')], { noindex: 'index' });
    expect(site.report).toMatchObject({ pages: 3, warnings: [] });
  });
});

describe('pages that declare no language', () => {
  const records = (count, folder, language = undefined) =>
    Array.from({ length: count }, (_, index) => ({ url: `${folder}/p${index}/`, title: 'Otter', language }));
  const german = { url: '/', html: '<html lang="de"><p>Otter' };

  it.each([
    ['are not relabelled by a few', [...records(9, ''), ...records(1, '/x', 'fr')], { en: 9, fr: 1 }],
    ['or by their translations', [...records(3, ''), ...records(4, '/fr', 'fr')], { en: 3, fr: 4 }],
    ['follow most of the site', [...records(2, ''), ...records(3, '/x', 'de')], { de: 5 }],
    ["follow the site's template", [...records(3, ''), german], { de: 4 }],
  ])('%s', async (_, pages, languages) => expect((await build(pages)).report.languages).toEqual(languages));

  it('are named in a warning when English is only a guess', async () => {
    const site = await build([...records(9, ''), ...records(1, '/x', 'ru')]);
    expect(causes(site)).toEqual([expect.stringContaining('/p0/ and 8 more pages declare no language')]);
  });
});

it("takes a built page's language from its HTML, and from its data only where that is silent", async () => {
  const data = { language: 'de' };
  const site = await build([page('/a/', '', { data }), { url: '/b/', html: '<p>Otter', data }]);
  expect(site.report.languages).toEqual({ en: 1, de: 1 });
});

it.each([
  ['pagefind', [expect.stringMatching(/has data-pagefind-body.*: \/about\/\. To search them/)]],
  ['search', []],
])(
  'warns of the pages that data-%s-body leaves out only if the mark may be a leftover',
  async (name, expected) => {
    const post = { url: '/post/', html: `<main data-${name}-body>otter</main>` };
    expect(causes(await build([post, page('/about/')]))).toEqual(expected);
  },
);

it.each([
  '<main lang="en">Running shoes</main>',
  '<main><h1>Blog</h1><article lang="en">Running shoes</article></main>',
])('stems %s as English for the visitors of its page', async (content) => {
  const search = await searchFiles(
    await buildFiles([
      { url: '/de/a/', html: `<html lang="de">${content}` },
      { url: '/de/b/', html: '<html lang="de"><main>Schuhe</main>' },
      { url: '/c/', html: '<html lang="en"><main>Running late</main>' },
    ]),
  );
  expect(await search.found('runs ', { language: 'de' })).toEqual(['de/a']);
  expect(await search.found('runs ', { language: 'en' })).toEqual(['c']);
});

it('lets two languages share a URL, but not two pages of one', async () => {
  const at = (language, file) => ({
    url: '/about/',
    file,
    html: `<html lang="${language}"><link rel="canonical" href="/about/"><p>Otter`,
  });
  expect((await build([at('en', 'a'), at('es', 'b')])).report.languages).toEqual({ en: 1, es: 1 });
  await expect(build([at('en', 'a'), at('es', 'b'), at('en', 'c')])).rejects.toThrow('has the same URL as a');
});
