/** Holds the sharded search to a naive one over the same pages. */
import fc from 'fast-check';
import { stem } from 'porter2';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { buildFiles, marked, nameOf, searchFiles } from '../../../../test/support/search.js';
import { editDistance } from '../../src/text/distance.js';

const root = fc.string({ unit: fc.constantFrom(...'abcesté'), minLength: 1, maxLength: 5 });
const word = fc
  .tuple(root, fc.constantFrom('', '', 's', 'ing', 'ed', 'y', 'ies', 'ational'))
  .map((parts) => parts.join(''));
const shardSize = fc.constantFrom(1, 20, 200, 6000);
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');
const keyOf = (text) => plain(text.length > 2 ? stem(text) : text);

/** Pages over a small vocabulary, so that words recur. Some are long enough to have blocks and very common words. */
const sites = fc.uniqueArray(word, { minLength: 3, maxLength: 40 }).chain((vocabulary) => {
  const pick = fc.constantFrom(...vocabulary);
  const page = fc.tuple(
    fc.array(pick, { minLength: 1, maxLength: 3 }),
    fc.array(pick, { minLength: 1, maxLength: 25 }),
    fc.constantFrom(1, 1, 1, 1, 400),
  );
  const pages = fc
    .array(page, { minLength: 1, maxLength: 12 })
    .map((list) =>
      list.map(([title, body, times], i) => ({ name: `p${i}`, title, body: Array(times).fill(body).flat() })),
    );
  const typed = fc.oneof(
    pick,
    pick,
    word,
    fc.tuple(pick, fc.nat(4)).map(([text, length]) => text.slice(0, length + 1)),
  );
  return fc.record({
    pages,
    queries: fc.array(fc.array(typed, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 8 }),
    shardSize,
  });
});

const open = async (pages, options) =>
  searchFiles(
    await buildFiles(
      pages.map(({ name, title, body }) => ({
        url: `/${name}/`,
        title: title.join(' '),
        body: body.join(' '),
      })),
      options,
    ),
  );

function naive(pages) {
  const vocabulary = [...new Set(pages.flatMap(({ title, body }) => [...title, ...body]))];
  const formsOf = (typed, isPrefix) => {
    const keys = [typed, ...vocabulary.filter((form) => plain(form) === plain(typed))].map(keyOf);
    return vocabulary.filter(
      (form) => keys.includes(keyOf(form)) || (isPrefix && plain(form).startsWith(plain(typed))),
    );
  };
  const has = (page, forms) => [...page.title, ...page.body].some((form) => forms.includes(form));
  const where = (test) =>
    pages
      .filter(test)
      .map(({ name }) => name)
      .sort();
  return { vocabulary, formsOf, has, where };
}

test('words, prefixes, phrases, exclusions and alternatives find the same pages', async () => {
  await fc.assert(
    fc.asyncProperty(sites, async ({ pages, queries, shardSize }) => {
      const search = await open(pages, { shardSize });
      const { formsOf, has, where } = naive(pages);
      const found = (query) => search.found(query, { typos: 0 });
      for (const words of queries) {
        const [first, second = first] = words;
        const forms = words.map((typed, i) => formsOf(typed, i === words.length - 1));
        expect(await found(words.join(' '))).toEqual(where((page) => forms.every((each) => has(page, each))));

        const phrase = ` ${plain(words.join(' '))} `;
        const inOrder = (list) => ` ${plain(list.join(' '))} `.includes(phrase);
        expect(await found(`"${words.join(' ')}"`)).toEqual(
          where(({ title, body }) => inOrder(title) || inOrder(body)),
        );

        const [a, b] = [formsOf(first), formsOf(second)];
        expect(await found(`${first} -${second}`)).toEqual(where((page) => has(page, a) && !has(page, b)));
        expect(await found(`${first} | ${second} `)).toEqual(where((page) => has(page, a) || has(page, b)));
        expect(await found({ field: 'title', text: `${first} ` })).toEqual(
          where(({ title }) => has({ title, body: [] }, a)),
        );
      }
    }),
    runs(40),
  );
});

test('one word scores as a naive BM25 does', async () => {
  await fc.assert(
    fc.asyncProperty(sites, async ({ pages, queries, shardSize }) => {
      const search = await open(pages, { shardSize, stemming: false, k1: 1.2, b: 0, boosts: { title: 0 } });
      const { vocabulary } = naive(pages);
      for (const [typed] of queries) {
        if (vocabulary.some((form) => form !== typed && plain(form) === plain(typed)) || typed.length < 4)
          continue;
        const counts = pages.map(({ body }) => body.filter((form) => form === typed).length);
        const having = counts.filter(Boolean).length;
        const idf = Math.log(1 + (pages.length - having + 0.5) / (having + 0.5));
        const { hits } = await search.query(`${typed} `, {
          typos: 0,
          limit: 100,
          signals: { sections: false },
        });
        expect(hits).toHaveLength(having);
        for (const hit of hits) {
          const count = counts[nameOf(hit).slice(1)];
          expect(hit.score).toBeCloseTo((idf * count * 2.2) / (count + 1.2), 4);
        }
      }
    }),
    runs(30),
  );
});

test('whole words give the same results at any shard size, and ranges fall on matching words', async () => {
  await fc.assert(
    fc.asyncProperty(sites, async ({ pages, queries, shardSize }) => {
      const [sharded, whole] = [await open(pages, { shardSize }), await open(pages, { shardSize: 1e9 })];
      const { formsOf } = naive(pages);
      for (const words of queries) {
        const ask = (search) => search.query(words.join(' '), { prefix: false, typos: 0 });
        const { hits, total } = await ask(sharded);
        const expected = await ask(whole);
        const rounded = (list) => list.map((hit) => [hit.url, hit.score.toPrecision(3)]).sort();
        expect([rounded(hits), total]).toEqual([rounded(expected.hits), expected.total]);
        for (const { title, titleRanges, excerpt, excerptRanges } of hits) {
          const shown = [...marked(title, titleRanges), ...marked(excerpt, excerptRanges)];
          expect(shown).not.toEqual([]);
          expect(words.flatMap((typed) => formsOf(typed))).toEqual(expect.arrayContaining(shown));
          expect(excerpt.length).toBeLessThanOrEqual(160);
        }
      }
    }),
    runs(25),
  );
});

test('a word within its allowed edits of the site’s is corrected, wherever the edits are', async () => {
  const letter = fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz');
  const edit = fc.tuple(fc.nat(3), fc.nat(), letter);
  const misspell = (text, [kind, place, added]) => {
    const at = place % text.length;
    const middle = [added + text[at], '', added, (text[at + 1] ?? '') + text[at]][kind];
    return text.slice(0, at) + middle + text.slice(at + (kind === 3 ? 2 : 1));
  };
  // Enough words for many spelling files.
  const vocabulary = fc.sample(fc.string({ unit: letter, minLength: 3, maxLength: 12, size: 'large' }), {
    seed: 1,
    numRuns: 6000,
  });
  const search = await open([{ name: 'a', title: ['0'], body: vocabulary }], { stemming: false });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...vocabulary),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      async (meant, edits) => {
        const typed = edits.reduce(misspell, meant);
        const allowed = Math.min(2, typed.length >> 2);
        const nearest = Math.min(...vocabulary.map((each) => editDistance(typed, each, 2)));
        const { corrections, total } = await search.query(`${typed} `);
        expect(total).toBe(+(nearest <= allowed));
        expect(corrections.map(({ to }) => editDistance(typed, to, 2))).toEqual(
          nearest && total ? [nearest] : [],
        );
      },
    ),
    runs(300),
  );
  expect(new Set(search.requests.filter((name) => name.includes('spelling'))).size).toBeGreaterThan(20);
});

test('no text is a syntax error, and ranges stay on whole characters', async () => {
  const body = 'Ǆemal İstanbul ﬁnal Straße 𠮷野家 😀 ｶﾀｶﾅ title:x -a !b a|b "q" ^c d$ __proto__ constructor';
  const search = await searchFiles(await buildFiles([{ url: '/a/', title: body, body, tags: ['x y'] }]));
  const piece = fc.constantFrom(...body.split(' '), ...`"'|*^$-!: \\()`, 'title:', 'tags:', 'date:', '  ');
  const queries = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' }));
  await fc.assert(
    fc.asyncProperty(queries, fc.integer({ min: 0, max: 60 }), async (query, excerptLength) => {
      const [{ hits }] = await Promise.all([
        search.query(query, { excerptLength }),
        search.suggest(query),
        search.jump(query),
      ]);
      for (const { excerpt, excerptRanges, title, titleRanges } of hits) {
        expect(excerpt.length).toBeLessThanOrEqual(excerptLength);
        expect(excerpt).not.toMatch(/\p{Cs}/u);
        for (const text of [...marked(excerpt, excerptRanges), ...marked(title, titleRanges)])
          expect(text).toMatch(/^[^\s\p{Cs}…]+$/u);
      }
    }),
    runs(500),
  );
});
