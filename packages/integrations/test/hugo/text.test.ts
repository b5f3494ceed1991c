import { describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { outline, readFiles } from './site.js';

/** The hit for a page with this entry in the JSON, and this body if it was built. */
async function hitOf(entry, body, { head = '', options = {}, query = '' } = {}) {
  const files = {
    'index.json': [{ url: '/a/', title: 'Title', ...entry }],
    'a/index.html': html('Title', body, { head }),
  };
  const { hits } = await readFiles(files, { options });
  return (await hits(query))[0];
}

describe("a page that was not built has the JSON's text, with entities decoded once", () => {
  test.each([
    ['in .Plain', 'It&rsquo;s &lt;b&gt; &amp;amp; &#34;so&#34;', ['It’s <b> &amp; "so"']],
    ['not after htmlUnescape', 'Write &lt; for < & so on', ['Write &lt; for < & so on']],
    [
      'in .Content',
      '<h2 id="q">Q &amp; A</h2><p>Use <b>&amp;lt;</b></p><style>p{}</style><p>b</p>',
      ['#q Q & A', 'Use &lt;', 'b'],
    ],
  ])('%s', async (_name, content, expected) => {
    const { pages } = await readFiles({ 'index.json': [{ url: '/a/', title: 'Title', content }] });
    expect(pages.map(outline)).toEqual([expected]);
  });
});

describe('a built page', () => {
  test.each([
    ['summary', { content: 'Hush hush. More.', summary: '<p>Hush hush.</p>' }, {}],
    ['description', { content: 'Hush hush. More.', description: 'Hush hush…' }, {}],
    ['summary, where it has no text to compare with', { summary: 'Hush hush.' }, {}],
    [
      'body, where the owner only weighs that field',
      { body: 'Hush hush.' },
      { fields: { body: { boost: 2 } } },
    ],
  ])("takes no text from the JSON's %s", async (_name, entry, options) => {
    const hit = await hitOf(entry, '<p>Members only</p>', { options });
    expect(hit.excerpt).toBe('Members only');
    expect(await hitOf(entry, '<p>Members only</p>', { options, query: 'hush' })).toBeUndefined();
  });

  test('keeps a summary that someone wrote', async () => {
    const hit = await hitOf({ content: 'Warm the pot.', summary: 'A &amp; B' }, '<p>Warm the pot.</p>');
    expect(hit.excerpt).toBe('A & B');
  });

  test("has the JSON's text when the owner maps the body to it", async () => {
    const options = { fields: { body: 'words' } };
    expect((await hitOf({ words: 'It&rsquo;s here.' }, '<p>Loading</p>', { options })).excerpt).toBe(
      'It’s here.',
    );
  });

  test('shows whether its title is raw or holds entities', async () => {
    expect((await hitOf({ title: 'Using &amp;' }, '<p>Using &amp;amp;</p>')).title).toBe('Using &amp;');
    expect((await hitOf({ title: 'Titl&#101;' }, '<p>x</p>')).title).toBe('Title');
  });

  test("gives the date when the JSON's is ambiguous", async () => {
    const head = '<meta property="article:published_time" content="2024-04-03">';
    const { date } = await hitOf({ date: '03/04/2024' }, '<p>All of it.</p>', { head });
    expect(new Date(date).getTime()).toBe(Date.UTC(2024, 3, 3));
  });
});
