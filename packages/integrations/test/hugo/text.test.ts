import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { runs } from '../../../../test/support/runs.js';
import { align, lettersOf } from '../../hugo/align.js';
import { outline, readFiles } from './site.js';

async function pageOf(entry, body = undefined, { head = '', options = {} } = {}) {
  const files = { 'index.json': [{ url: '/a/', title: 'Title', ...entry }] };
  if (body) files['a/index.html'] = html('Title', body, { head });
  return (await readFiles(files, { options })).pages[0];
}

describe('entities are decoded once', () => {
  test.each([
    ['in .Plain', 'It&rsquo;s &lt;b&gt; &amp;amp; &#34;so&#34;', ['It’s <b> &amp; "so"']],
    ['not after htmlUnescape', 'Write &lt; for < & so on', ['Write &lt; for < & so on']],
    [
      'in .Content',
      '<h2 id="q">Q &amp; A</h2><p>Use <b>&amp;lt;</b></p><style>p{}</style><p>b</p>',
      ['#q Q & A', 'Use &lt;', 'b'],
    ],
  ])('%s', async (_name, content, expected) => {
    expect(outline(await pageOf({ content }))).toEqual(expected);
  });

  test('as the built page says, where the JSON alone cannot', async () => {
    expect(outline(await pageOf({ content: 'Write &lt; so' }, '<p>Write &amp;lt; so</p>'))).toEqual([
      'Write &lt; so',
    ]);
  });

  test('and a title is raw, unless the built page shows it decoded', async () => {
    expect((await pageOf({ title: 'Using &amp;', content: 'x' })).title).toBe('Using &amp;');
    expect((await pageOf({ title: 'Titl&#101;', content: 'x' }, '<p>x</p>')).title).toBe('Title');
  });
});

describe('the built page', () => {
  test('gives anchors, and none of its furniture', async () => {
    const page = await pageOf(
      { content: 'Setup Run it.\nUsage Run it.\nOnly in the JSON.' },
      `<p>By the editors</p><div><p>Setup</p><p>Usage</p></div>
       <h2 id="setup">Setup</h2><p>Run it.</p><h2 id="usage">Usage</h2><p>Run it.</p>
       <h2 id="related">Related</h2><p>Another post</p>`,
    );
    expect(outline(page)).toEqual([
      '#setup Setup',
      'Run it.',
      '#usage Usage',
      'Run it.',
      'Only in the JSON.',
    ]);
  });

  test('tells a table of contents inside the text from the headings that it lists', async () => {
    const body =
      '<p>Contents</p><p>One</p><p>Two</p><h2 id="one">One</h2><p>Two</p><h2 id="two">Two</h2><p>End</p>';
    const page = await pageOf({ content: 'Contents One Two One Two Two End' }, body);
    expect(outline(page)).toEqual(['Contents', 'One', 'Two', '#one One', 'Two', '#two Two', 'End']);
  });

  test('places a heading that a table of contents, which the reader drops, also holds', async () => {
    const body = '<nav>Installing Use</nav><h2 id="a">Installing</h2><p>Do.</p><h2 id="b">Use</h2><p>Go.</p>';
    const page = await pageOf({ content: 'Installing Use Installing Do. Use Go.' }, body);
    expect(outline(page)).toEqual(['Installing Use', '#a Installing', 'Do.', '#b Use', 'Go.']);
  });

  test('gives anchors to text that is cut short, lacks its headings, or has no spaces', async () => {
    const body =
      '<h2 id="a">安装</h2><p>先下载文件。</p><h2 id="b">Next</h2><p>Then open it.</p><p>And close it again.</p>';
    expect(outline(await pageOf({ content: '安装 先下载文件。Then open it. And clo' }, body))).toEqual([
      '#a 安装',
      '先下载文件。',
      '#b Next',
      'Then open it.',
      'And clo',
    ]);
  });

  test('gives the text when the JSON has none, and the date when the JSON’s is ambiguous', async () => {
    const head = '<meta property="article:published_time" content="2024-04-03">';
    const page = await pageOf({ date: '03/04/2024' }, '<p>All of it.</p>', { head });
    expect([outline(page), page.date]).toEqual([['All of it.'], Date.UTC(2024, 3, 3)]);
  });

  test('keeps a page out with noindex', async () => {
    const head = '<meta name="robots" content="noindex">';
    expect(await pageOf({ content: 'Secret.' }, '<p>Secret.</p>', { head })).toBeUndefined();
  });

  test.each([
    [
      'data-search-ignore',
      '<p data-search-ignore>Hush hush.</p><p>Open <i data-search-ignore>hush</i> text.</p>',
      {},
    ],
    [
      'data-pagefind-body',
      '<p>Hush hush.</p><p data-pagefind-body>Open <i data-pagefind-ignore>hush</i> text.</p>',
      {},
    ],
    [
      'excludeSelectors',
      '<p class=x>Hush hush.</p><p>Open <i class=x>hush</i> text.</p>',
      { excludeSelectors: ['.x'] },
    ],
  ])('keeps text out with %s, summaries included', async (_name, body, options) => {
    const summary = 'Hush hush. Open hush';
    const entry = { content: 'Hush hush.\nOpen hush text.\nOnly in the JSON.', summary };
    const head = `<meta name="description" content="${summary}">`;
    for (const more of [{}, { description: summary }]) {
      const page = await pageOf({ ...entry, ...more }, body, { head, options });
      expect(outline(page)).toEqual(['Open text.', 'Only in the JSON.']);
      expect(JSON.stringify(page)).not.toMatch(/hush/i);
    }
  });
});

test('aligning keeps all of the JSON’s text, in order, whatever the built page holds', () => {
  const text = fc.array(fc.constantFrom('a', 'ab', 'b ', ' ', '. ', '語', '𝒳'), { maxLength: 8 });
  const passages = fc.array(
    text.map((parts) => ({ text: parts.join('') })),
    { maxLength: 8 },
  );
  const letters = (list) => lettersOf(list.map(({ text }) => text).join(''));
  fc.assert(
    fc.property(passages, passages, (listed, built) => {
      expect(letters(align(listed, built).content)).toBe(letters(listed));
    }),
    runs(500),
  );
});
