import { expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { buildFiles, filler, searchFiles, searchOf } from '../../../../test/support/search.js';

test('a match counts most in the title, then tags, description and body; boosts change that', async () => {
  const pages = {
    body: 'otter',
    description: { description: 'otter' },
    tags: { tags: ['otter'] },
    title: { title: 'Otter' },
  };
  const search = await searchOf(pages);
  expect(await search.order('otter')).toEqual(['title', 'tags', 'description', 'body']);
  expect((await search.order('otter', { boosts: { tags: 100 } }))[0]).toBe('tags');
  expect(await search.order('otter', { boosts: { title: 0, body: 20 } })).toEqual([
    'body',
    'tags',
    'description',
  ]);
  expect((await (await searchOf(pages, { boosts: { description: 100 } })).order('otter'))[0]).toBe(
    'description',
  );
  await expect(search.query('otter', { boosts: { titel: 1 } })).rejects.toThrow(/"titel".*title/);
});

test('headings, defined terms and weighted passages beat the body', async () => {
  const page = (name, body) => ({
    url: `/${name}/`,
    html: html(`Page ${name}`, `${body}<p>${filler(9)}</p>`),
  });
  const pages = [
    page('a', '<p data-search-weight="0.1">otter</p>'),
    page('b', '<p>otter</p>'),
    page('c', '<h2>otter</h2>'),
    page('d', '<dl><dt id="o">otter</dt><dd>x</dd></dl>'),
    page('e', '<p data-search-weight="10">otter</p>'),
  ];
  expect(await (await searchFiles(await buildFiles(pages))).order('otter')).toEqual([
    'e',
    'c',
    'd',
    'b',
    'a',
  ]);
});

test('page boosts multiply scores, from data and from globs', async () => {
  const search = await searchOf(
    { a: 'otter', b: { body: 'otter', boost: 3 }, 'old/c': 'otter' },
    { pageBoosts: { '/old/**': 0.5 } },
  );
  const { hits } = await search.query('otter');
  expect(hits.map(({ url, score }) => [url, +(score / hits[1].score).toFixed(3)])).toEqual([
    ['/b/', 3],
    ['/a/', 1],
    ['/old/c/', 0.5],
  ]);
});

test('k1 and b are adjustable at query time', async () => {
  const search = await searchOf({ long: `otter otter ${filler(200)}`, short: 'otter' });
  expect(await search.order('otter')).toEqual(['short', 'long']);
  expect(await search.order('otter', { b: 0 })).toEqual(['long', 'short']);
  const [first, second] = (await search.query('otter', { k1: 0 })).hits;
  expect(first.score).toBeCloseTo(second.score);
});

test.each([
  ['clustering', 'clustering', 'cluster'],
  ['port', 'port', 'portable'],
  ['retry', 'retry', 'max_retry_count'],
  ['résumé', 'résumé', 'resume'],
  ['bàn', 'bàn ghế gỗ', 'bán hàng bán'],
  ['.NET', 'We use .NET daily', 'fishing net and net'],
  ['URL', 'URL', 'url'],
  ['read-only', 'read-only', 'read only'],
  ['-l', '-l', 'l'],
])('%s prefers %s to %s', async (query, better, worse) => {
  expect(await (await searchOf({ a: worse, b: better })).order(query)).toEqual(['b', 'a']);
});

test('a title that is just the query comes first, its numbering aside', async () => {
  const search = await searchOf({
    a: { title: 'Array functions', body: 'array array array' },
    b: { title: 'Chapter 8. Arrays', body: filler(3) },
  });
  expect(await search.order('arrays')).toEqual(['b', 'a']);
});

test('pages with every word lead, and partial ones follow only when those are few', async () => {
  const pages = {
    all: `otter ${filler(300)} badger`,
    some: { title: 'Otter', body: 'otter otter' },
    none: 'heron',
  };
  const { hits, total } = await (await searchOf(pages)).query('otter badger');
  expect([hits.map(({ url, partial }) => [url, partial]), total]).toEqual([
    [
      ['/all/', false],
      ['/some/', true],
    ],
    2,
  ]);
  expect(hits[1].score).toBeLessThan(hits[0].score);

  const many = Object.fromEntries(Array.from({ length: 10 }, (_, i) => [`p${i}`, 'otter badger']));
  expect(await (await searchOf({ ...pages, ...many })).order('otter badger')).not.toContain('some');
});

test('a whole question finds its subject, not its common words', async () => {
  const search = await searchOf({
    a: 'How do I say what I can do?',
    b: 'Deploying to a server',
    c: filler(5),
  });
  expect((await search.order('how do I deploy my site?'))[0]).toBe('b');
  expect(await search.order('what')).toEqual(['a']);
});

test('paging is stable past the pages that are scored twice', async () => {
  const pages = Object.fromEntries(
    Array.from({ length: 260 }, (_, i) => [`p${i}`, `otter ${filler(i % 40)} badger`]),
  );
  const search = await searchOf(pages);
  const paged = [];
  for (let offset = 0; offset < 280; offset += 70)
    paged.push(...(await search.order('otter badger', { offset, limit: 70 })));
  expect(paged).toEqual(await search.order('otter badger'));
  expect(await search.query('otter badger', { limit: 0 })).toMatchObject({ hits: [], total: 260 });
});

test('a minimum score and case-sensitive matching narrow the hits', async () => {
  const search = await searchOf({ a: { title: 'Polish food' }, b: 'polish shoes' });
  const [, second] = (await search.query('polish')).hits;
  expect(await search.query('polish', { minScore: second.score * 1.01 })).toMatchObject({ total: 1 });
  expect(await search.order('Pol', { caseSensitive: true })).toEqual(['a']);
  expect(await search.order('polish', { caseSensitive: true })).toEqual(['b']);
});

test('a very common short word leads as a prefix too, and its phrases hold', async () => {
  const common = Array.from({ length: 3000 }, (_, i) => [`p${i}`, `a a${i}x a${i}y`]);
  const search = await searchOf({ ...Object.fromEntries(common), longer: 'apple', titled: { title: 'A' } });
  const { hits, total } = await search.query('a', { limit: 1 });
  expect([hits[0].url, total]).toEqual(['/titled/', 3002]);
  expect(search.requests.filter((name) => name.includes('terms'))).toEqual([]);
  expect(await search.found('"a a7x"')).toEqual(['p7']);
});

test('a word that was just scored is scored afresh for other options and another build', async () => {
  const pages = { a: { title: 'Lamp' }, b: 'lamp lamp', c: 'river' };
  const search = await searchOf(pages);
  const scores = async (options) => (await search.query('lamp', options)).hits.map(({ score }) => score);
  const first = await scores({});
  for (const options of [{ k1: 0.2 }, { b: 0 }, { boosts: { body: 9 } }]) {
    expect(await scores(options)).not.toEqual(first);
  }
  expect(await scores({})).toEqual(first);
  expect(await (await searchOf({ ...pages, b: 'lamb', c: 'lamp lamp' })).order('lamp')).toEqual(['a', 'c']);
});

test('an explanation adds up to the score', async () => {
  const search = await searchOf({
    a: { title: 'Dark mode', body: 'dark modes', boost: 2 },
    b: { title: 'Dark', boost: 50 },
  });
  const { hits } = await search.query('dark mode', { explain: true });
  expect(hits[0].explanation.parts[1].reason).toBe('mode (mode in title, modes in body)');
  for (const { score, explanation } of hits) {
    const sum = explanation.parts.reduce((total, { value }) => total + value, 0);
    expect(explanation.factors.reduce((total, { value }) => total * value, sum)).toBeCloseTo(score, 3);
  }
});

/** Enough words for `cat` to have a digest, where shards are small. */
const completions = Array.from({ length: 300 }, (_, i) => `cat${i.toString(26)}x`).join(' ');

test('a word that is typed in full scores the same whether or not its completions have a digest', async () => {
  async function scoreWith(shardSize) {
    const search = await searchOf({ word: 'cat', completions, other: 'dog' }, { shardSize });
    const { hits } = await search.query('cat');
    const usedDigest = search.requests.some((name) => name.includes('-prefix-'));
    return [usedDigest, hits.find(({ url }) => url === '/word/').score];
  }
  const [plain, digested] = [await scoreWith(100_000), await scoreWith(200)];
  expect([plain[0], digested[0]]).toEqual([false, true]);
  expect(digested[1]).toBe(plain[1]);
});

test.each([
  ['shards', 100_000],
  ['a digest', 200],
])('the shorter title comes first, however long both are, from %s', async (_, shardSize) => {
  const lengths = [40, 16, 15, 14, 3];
  const pages = Object.fromEntries(
    lengths.map((length, i) => [i, { title: `Catfish ${filler(length - 1)}` }]),
  );
  const search = await searchOf({ ...pages, completions }, { shardSize });
  for (const titleCoverage of [true, false]) {
    const { hits } = await search.query('title:cat', { signals: { titleCoverage } });
    expect(hits.map(({ url }) => url)).toEqual(['/4/', '/3/', '/2/', '/1/', '/0/']);
  }
  expect(search.requests.some((name) => name.includes('-prefix-'))).toBe(shardSize === 200);
  expect(await search.found('window$')).toEqual(['1']);
});
