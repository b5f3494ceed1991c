import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { SurveyMemory } from '../../src/survey/memory.js';
import { selectPages } from '../../src/survey/select.js';
import { documentOf, entriesOf } from '../html/support.js';

it('repeats a step only when its pages have changed', () => {
  const memory = new SurveyMemory();
  const step = vi.fn((pages) => pages.length);
  for (const lines of [[1], [1], [2], [2]]) memory.reuse('count', [{ lines }], (page) => page, step);
  expect(step).toHaveBeenCalledTimes(2);
});

it('makes a page’s result again only when the page, or what it is given, has changed', () => {
  const memory = new SurveyMemory();
  const [otter, heron] = [{ name: 'otter' }, { name: 'heron' }];
  function made(pages, given) {
    const make = vi.fn(({ name }) => name);
    expect(memory.map('names', pages, make, given)).toEqual(pages.map(({ name }) => name));
    return make.mock.calls.map(([, at]) => at);
  }
  expect(made([otter, heron], { lists: [[[1], [2]]], shared: [0] })).toEqual([0, 1]);
  expect(made([otter, heron], { lists: [[[1], [2]]], shared: [0] })).toEqual([]);
  expect(made([otter, heron], { lists: [[[1], [3]]], shared: [0] })).toEqual([1]);
  expect(made([{ ...otter }, heron], { lists: [[[1], [3]]], shared: [0] })).toEqual([0]);
  expect(made([otter, heron], { lists: [[[1], [3]]], shared: [1] })).toEqual([0, 1]);
});

it('sorts the pages of a rebuild in a few comparisons each, whichever came or went', () => {
  const memory = new SurveyMemory();
  const pages = Array.from({ length: 500 }, (_, at) => (at * 263) % 500);
  const compare = vi.fn((a, b) => a - b);
  memory.sorted('pages', pages, compare);
  compare.mockClear();
  const edited = [250.5, ...pages.filter((page) => page !== 7)];
  expect(memory.sorted('pages', edited, compare)).toEqual(edited.toSorted((a, b) => a - b));
  expect(compare.mock.calls.length).toBeLessThan(2 * pages.length);
});

const NAMES = ['otter', 'heron', 'lynx'];
const URLS = [
  '/',
  '/page/2/',
  ...['', '/v1', '/v2'].flatMap((top) => NAMES.map((name) => `${top}/${name}/`)),
];

/** Each makes the survey say something of other pages than the one that has it. */
const PARTS = [
  '<div class="b">Banner with a <a href="/lynx/">link</a></div>',
  '<section class="menu"><p><a href="/soup">soup</a><p><a href="/pie">pie</a></section>',
  '<p>A write-ahead log (WAL) is kept.</p>',
  `<p>${'Rivers and reeds go on and on, '.repeat(12)}and end here.</p>`,
  ...NAMES.flatMap((name) => [
    `<p>All about the ${name}.</p>`,
    `<p>Other words, and <a href="/${name}/">a wild ${name}</a> among them.</p>`,
    `<h2><a href="/${name}/">${name}</a></h2><p>All about the ${name}.</p>`,
  ]),
];
const HEADS = ['', '', '<meta name="robots" content="noindex">', '<link rel="canonical" href="/otter/">'];

const html = fc
  .tuple(fc.constantFrom(...NAMES), fc.shuffledSubarray(PARTS, { maxLength: 3 }), fc.constantFrom(...HEADS))
  .map(([name, parts, head]) => documentOf(`<main><h1>${name}</h1>${parts.join('')}</main>`, head, name));
const details = fc.constantFrom({ skipped: 'opted-out' }, { patch: { title: 'heron' } }, { patch: {} });
/** A page gets other HTML, or other details in the entry that it has, or goes. */
const edit = fc.tuple(
  fc.constantFrom(...URLS),
  fc.oneof({ arbitrary: html, weight: 4 }, details, fc.constant(undefined)),
);

it('gives after any edits what a first survey gives', () => {
  const record = { file: 'record', url: '/zz', read: { problems: [], warnings: [], stored: {} } };
  const options = { noindex: 'skip', pins: { bird: '/heron/' } };
  const first = fc.array(html, { minLength: URLS.length, maxLength: URLS.length });
  const property = fc.property(first, fc.array(edit, { minLength: 12 }), (pages, edits) => {
    const entryOf = (url, page) => entriesOf({ [url]: page })[0];
    const entries = new Map(URLS.map((url, at) => [url, entryOf(url, pages[at])]));
    const memory = new SurveyMemory();
    for (const [url, change] of edits) {
      if (!change) entries.delete(url);
      else if (typeof change === 'string') entries.set(url, entryOf(url, change));
      else if (entries.has(url)) entries.get(url).details = { problems: [], warnings: [], ...change };
      const select = (kept) => selectPages([...entries.values(), record], [], options, kept);
      expect(select(memory)).toEqual(select());
    }
  });
  fc.assert(property, runs(40));
});

it('takes in a page that was not read yet at the last survey', () => {
  const [otter, heron] = entriesOf({ '/otter/': documentOf('Otter'), '/heron/': documentOf('Heron') });
  const waiting = { ...heron, read: undefined };
  const memory = new SurveyMemory();
  selectPages([otter, waiting], [], {}, memory);
  waiting.read = heron.read;
  expect(selectPages([otter, waiting], [], {}, memory)).toEqual(selectPages([otter, heron], [], {}));
});
