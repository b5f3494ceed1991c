import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { html, tempDir } from '../../../../test/support/files.js';
import { digestOf, searchOf } from './bundle.js';

const addAll = (dir) => async (indexer) => {
  await indexer.addSite(join(dir, 'site'));
  await indexer.addMarkdown(join(dir, 'content'));
  await indexer.addRecords(join(dir, 'books.jsonl'));
};
const lines = (...records) => records.map((record) => JSON.stringify(record)).join('\n');

describe('HTML, Markdown and records in one bundle', () => {
  const published = {
    'site/about/index.html': html('About', '<p>We study the otter.</p>'),
    'content/notes/river.mdx': `---
title: River notes
tags: field work, mammals
date: 25 March 2024
author: { name: Quill }
---
import Aside from './Aside.astro';

## Dens and holts

<Aside kind="zebra">An otter sleeps in a holt.</Aside>`,
    'content/fr/loutre.md': '+++\ntitle = "Loutre"\nslug = "la-loutre"\n+++\nEn anglais : otter.',
    'books.jsonl': lines(
      {
        url: '/books/1',
        title: 'Tarka',
        body: 'An otter tale',
        author: { name: 'Marsh' },
        price: 12,
        shelf: 'attic',
      },
      { url: '/books/2', title: 'Marsh life', body: 'Herons', tags: ['birds'], price: 7, cost: 'classified' },
    ),
  };
  const fields = {
    author: { from: 'author.name', filter: true },
    price: { search: false, filter: true, sort: true },
    shelf: { search: false },
  };
  const dir = tempDir({
    ...published,
    'content/draft.md': '---\ndraft: true\n---\nAn otter secret.',
    'content/hidden.md': '---\nsearch: false\n---\nAn otter secret.',
    'books.jsonl': `${published['books.jsonl']}\n${lines({ url: '/books/3', title: 'Secret', search: false })}`,
  });
  let search: Awaited<ReturnType<typeof searchOf>>;
  beforeAll(async () => {
    search = await searchOf(addAll(dir), { fields });
  });

  test('one query finds them all', async () => {
    expect((await search.urls('otter')).sort()).toEqual([
      '/about/',
      '/books/1',
      '/fr/la-loutre/',
      '/notes/river/',
    ]);
    expect(search.report).toMatchObject({ pages: 5, languages: { en: 4, fr: 1 }, warnings: [] });
  });

  test('a Markdown hit has its front matter and its section, and none of its code', async () => {
    expect(await search.hits('sleeps')).toMatchObject([
      {
        title: 'River notes',
        tags: ['field work', 'mammals'],
        date: '2024-03-25T00:00:00.000Z',
        meta: { author: 'Quill' },
        sections: [{ url: '/notes/river/#dens-and-holts', title: 'Dens and holts' }],
      },
    ]);
    for (const word of ['import', 'aside', 'zebra']) expect(await search.urls(word)).toEqual([]);
  });

  test('a stored field comes back, filters and sorts, and is not searched', async () => {
    expect((await search.hits('tarka'))[0].meta).toEqual({ author: 'Marsh', price: 12, shelf: 'attic' });
    expect(await search.urls('attic')).toEqual([]);
    expect(await search.urls('', { filters: { price: { gt: 0 } }, sort: 'price' })).toEqual([
      '/books/2',
      '/books/1',
    ]);
    expect(await search.urls('otter', { filters: { author: 'Quill' } })).toEqual(['/notes/river/']);
  });

  test("a field's boost raises the score of a match in it", async () => {
    const [low, high] = await Promise.all(
      [1, 8].map(async (boost) => {
        const boosted = await searchOf(addAll(dir), { fields: { author: { from: 'author.name', boost } } });
        return (await boosted.hits('quill'))[0].score;
      }),
    );
    expect(high).toBeGreaterThan(low);
  });

  test('drafts, pages that opt out and undeclared keys leave no trace in the bundle', async () => {
    expect(search.report.skipped.map(({ reason }) => reason).sort()).toEqual([
      'draft',
      'opted-out',
      'opted-out',
    ]);
    const without = tempDir({
      ...published,
      'books.jsonl': published['books.jsonl'].replace('classified', ''),
    });
    expect(await digestOf(addAll(dir), { fields })).toEqual(await digestOf(addAll(without), { fields }));
  });
});

test('the faults of every source come in one error', async () => {
  const dir = tempDir({
    'site/good.html': html('Good', '<p>Text</p>'),
    'site/latin.html': Buffer.from('<title>A</title>\n<p>caf\xe9', 'latin1'),
    'content/a.md': '---\ntitle: A\ntags: [x\n---\nText',
    'content/b.md': '\n+++\ntitle = \n+++\nText',
    'content/c.md': '---js\n{ title: "C" }\n---\nText',
    'content/d.md': '---\nurl: /good.html\n---\nText',
    'books.jsonl': `{"title": }\n${lines({ url: 'javascript:alert(1)', title: 'A' }, 'text')}`,
  });
  const error = await searchOf(addAll(dir)).catch((thrown) => thrown);
  const places = error.problems.map(({ file, line }) =>
    [file.slice(dir.length + 1), line].filter(Boolean).join(':'),
  );
  expect(places).toEqual([
    ...['books.jsonl:1', 'books.jsonl:2', 'books.jsonl:3'],
    ...['content/a.md:3', 'content/b.md:3', 'content/c.md:1', 'site/good.html', 'site/latin.html:2'],
  ]);
  expect(error.message).toContain(`has the same URL as ${join(dir, 'content/d.md')}`);
});

test('an ambiguous date is reported, and its page is still found', async () => {
  const markdown = '---\ndate: 01/02/2024\n---\nOtter';
  const { report, hits } = await searchOf((indexer) => indexer.addMarkdown({ path: 'a.md', markdown }));
  expect(report.warnings).toEqual([
    { file: 'a.md', cause: expect.stringContaining('"01/02/2024" is ambiguous') },
  ]);
  expect((await hits('otter')).map(({ url, date }) => [url, date])).toEqual([['/a/', undefined]]);
});

test('the fields option can give Markdown its URL and title', async () => {
  const markdown = '---\nid: 7\nname: Holts\n---\nOtter';
  const fields = { url: ({ id }) => `/p/${id}`, title: 'name' };
  const { hits } = await searchOf((indexer) => indexer.addMarkdown({ path: 'a.md', markdown }), { fields });
  expect(await hits('otter')).toMatchObject([{ url: '/p/7', title: 'Holts' }]);
});

test('objects of any shape are searchable with no options', async () => {
  const cities = [
    { city: 'Oslo', facts: { water: ['fjord'] } },
    { city: 'Lima', facts: { water: ['Pacific'] } },
  ];
  const { hits } = await searchOf((indexer) => indexer.addRecords(cities));
  expect(await hits('fjord')).toMatchObject([{ title: 'Oslo' }]);
});

test('keys such as __proto__ are ordinary names and words', async () => {
  const record = JSON.parse(
    '{"url": "/a", "title": "constructor", "tags": ["__proto__"], "data": {"__proto__": "toString"}}',
  );
  const { hits } = await searchOf((indexer) => indexer.addRecords([record], { fields: { data: {} } }));
  for (const word of ['__proto__', 'constructor', 'toString']) {
    const [{ tags, meta }] = await hits(word);
    expect(JSON.stringify([tags, meta])).toBe('[["__proto__"],{"data":{"__proto__":"toString"}}]');
  }
});

test('a stored value may be nested as deep as the limit', async () => {
  const json = `${'{"a":'.repeat(256)}"otter"${'}'.repeat(256)}`;
  const record = { url: '/a', title: 'A', deep: JSON.parse(json) };
  const { hits } = await searchOf((indexer) => indexer.addRecords([record]), { fields: { deep: {} } });
  expect(JSON.stringify((await hits('otter'))[0].meta.deep)).toBe(json);
});
