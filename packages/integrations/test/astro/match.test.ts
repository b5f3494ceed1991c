import { expect, test } from 'vitest';
import { matchEntries } from '../../astro/entries/match.js';
import { claimOf } from '../../astro/render/claim.js';
import { KnownEntries } from '../../astro/render/known-entries.js';
import { formatNote, keyOf, splitNote } from '../../astro/render/note.js';
import { toPlain } from '../../astro/render/plain.js';

const entry = (id, data = {}) => ({ collection: 'all', id, data });

/** Takes pages as `[path, heading, entries seen, route]`, and gives the id of the entry that each one is. */
function join(...pages) {
  const notes = pages.map(([path, heading, some, route = path]) => {
    const seen = { passed: [], rendered: [], fetched: [], copied: [], addressed: [], ...some };
    const claim = claimOf(seen, path, `<h1>${heading}</h1>`);
    return [path, { route, claim, uses: Object.values(seen).flat().map(keyOf) }];
  });
  const own = [...matchEntries(notes)].filter(([, { isQuoted }]) => !isQuoted);
  return Object.fromEntries(own.map(([path, match]) => [path, match.entry.id]));
}

const post = entry('tides', { title: 'Tides & <currents>' });

test('a title joins a page whose URL says nothing, however it is escaped', () => {
  expect(join(['p/17/', 'Tides &amp; &lt;currents&gt;', { rendered: [post] }])).toEqual({ 'p/17/': 'tides' });
});

test('a list of entries is none of them', () => {
  expect(join(['all/', 'All', { rendered: [post, entry('winds')] }])).toEqual({});
});

test("a tag page that shares a post's name does not take its place", () => {
  const own = ['blog/tides/', 'Tides and currents', { passed: [post], rendered: [post] }];
  expect(join(own, ['tags/tides/', 'Tagged', { rendered: [post], addressed: [post] }])).toEqual({
    'blog/tides/': 'tides',
  });
});

test('a second page made from the entry, such as one to print, is the entry too', () => {
  const seen = { passed: [post], rendered: [post] };
  expect(Object.keys(join(['tides/', '', seen], ['tides/print/', '', seen]))).toHaveLength(2);
  const own = ['tides/', 'Tides & currents', seen];
  const printed = ['print/tides/', 'Tides & currents', { rendered: [post], fetched: [post] }];
  expect(Object.keys(join(own, printed))).toHaveLength(2);
});

test("the settings that a layout fetches do not give every page the site's name", () => {
  const fetched = [entry('settings', { title: 'Harbour' })];
  expect(join(['', 'Harbour', { fetched }], ['contact/', 'Harbour', { fetched }])).toEqual({});
});

test('a page that only fetches its entry is joined, beside an author that it fetches too', () => {
  const fetched = [entry('office', { name: 'The office' }), post];
  expect(join(['tides.html', 'Data', { fetched }])).toEqual({ 'tides.html': 'tides' });
});

test('`index` entries are the pages of their folders', () => {
  const [home, guide] = [entry('index'), entry('guide/index')];
  expect(join(['', '', { rendered: [home] }], ['guide/', '', { rendered: [guide] }])).toEqual({
    '': 'index',
    'guide/': 'guide/index',
  });
});

test('a note carries any data, and leaves the page as it was', () => {
  const data = {
    text: `"> <meta data-sitesift-note='é \ud800`,
    when: new Date(5),
    tags: new Set(['a']),
    big: 1n,
    self: null,
  };
  data.self = data;
  const page = Buffer.from([0xef, 0xbb, 0xbf, 0x3c, 0x70, 0x3e, 0xe9]);
  const { html, note } = splitNote(Buffer.concat([page, Buffer.from(formatNote({ data: toPlain(data) }))]));
  expect(html).toEqual(page);
  expect(note).toEqual({ data: { text: data.text, when: new Date(5), tags: ['a'], big: '1' } });
});

test('a note outlasts a minifier that moves it and takes its quotes off', () => {
  const note = formatNote({ route: '/[...slug]' }).replaceAll('"', '');
  const { html, note: read } = splitNote(Buffer.from(`<body>Text${note}</body>`));
  expect([String(html), read]).toEqual(['<body>Text</body>', { route: '/[...slug]' }]);
});

test("a page that is given only a copy of an entry's title is joined, and one given a shared author is not", () => {
  const known = new KnownEntries();
  known.add(entry('привет', { title: 'Hello', author: 'Ada' }));
  known.add(entry('other', { title: 'Other', author: 'Ada' }));
  expect(
    join(
      ['privet/', 'Hello', known.trace({ page: { heading: 'Hello' }, next: { heading: 'Other' } })],
      ['by/ada/', 'Ada', known.trace({ name: 'Ada' })],
      ['all/', 'Other', known.trace({ titles: ['Other'] })],
    ),
  ).toEqual({ 'privet/': 'привет' });
});
