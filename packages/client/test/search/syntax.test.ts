import { describe, expect, test } from 'vitest';
import { filler, searchOf } from '../../../../test/support/search.js';

describe('operators', async () => {
  const search = await searchOf(
    {
      a: { title: 'Getting started', body: 'dark mode for cats', tags: ['Java'], author: 'Ada King' },
      b: {
        title: '2.1. Started late',
        body: 'mode of the dark dogs, running',
        tags: ['JavaScript', 'big data'],
      },
      c: { title: 'Cats and dogs', body: 'They run in the darkness.\n\nMode comes after.' },
    },
    { fields: { author: 'author' } },
  );

  test.each([
    ['"dark mode"', 'a', { text: 'dark mode', match: 'phrase' }],
    ['“dark mode”', 'a'],
    ['"darkness mode"', ''],
    ['mode -cats', 'b', { and: ['mode', { not: 'cats' }] }],
    ['mode !cats', 'b'],
    ['mode -"dark mode"', 'bc'],
    ['-cats', 'b', { not: 'cats' }],
    ['mode -title:cats', 'ab'],
    ['late | getting', 'ab', { or: ['late', 'getting'] }],
    ['dogs late|getting', 'b'],
    ['title:cats', 'c', { text: 'cats', field: 'title' }],
    ['Title:cats', 'c'],
    ['body:cats', 'a'],
    ['author:king', 'a'],
    ['tags:java', 'a', { text: 'java', field: 'tags' }],
    ['tags:"big data"', 'b'],
    ['darkn* ', 'c', { text: 'darkn', match: 'prefix' }],
    ['darkn* dogs', 'c'],
    ['run ', 'bc'],
    ["'run", 'c', { text: 'run', match: 'exact' }],
    ["'runing", ''],
    ['^start', 'b', { text: 'start', match: 'start' }],
    ['started$', 'a', { text: 'started', match: 'end' }],
    ['^"cats and dogs"$', 'c'],
    ['^cats$', ''],
    ['?!', ''],
    ['', 'abc', { and: [] }],
  ])('%s finds "%s"', async (query, names, structured) => {
    expect((await search.found(query)).join('')).toBe(names);
    if (structured) expect((await search.found(structured)).join('')).toBe(names);
  });

  test('a quotation in pasted prose is not required', async () => {
    expect(await search.order('is there a "night theme" or a dark mode that one can use for cats')).toContain(
      'a',
    );
  });

  test('an unknown field in a structured query lists the valid ones', async () => {
    await expect(search.query({ text: 'x', field: 'nope' })).rejects.toThrow(/"nope".*title.*author/);
  });

  test('a query over the limit is refused, and one of 3,000 characters is answered', async () => {
    await expect(search.query('a'.repeat(10_001))).rejects.toMatchObject({ code: 'query', message: /10000/ });
    expect(await search.order(`${filler(500)} getting started`)).toContain('a');
  });
});

test.each([
  ['ls -l', 'Run ls -l now', 'Run ls now'],
  ['-webkit-box', 'display: -webkit-box;', 'display: flex'],
  ['-webk', 'display: -webkit-box;', 'display: flex'],
  ['color !important', 'color: red !important;', 'color: red'],
  ['std::vec', 'use std::vec::Vec', 'use std::io'],
  ['NOT NULL', 'id int NOT NULL', 'id int NULL'],
  ['body:hover', 'Style body:hover so', 'Style a link so'],
  ['a || b', 'a || b joins', 'a and b'],
  ['--force', 'push --force now', 'push now'],
  ['$PATH', 'set $PATH first', 'set it first'],
  ['user$', 'subscribe to user$ here', 'subscribe here'],
  ['__proto__', 'the __proto__ key', 'the key'],
  ['constructor', 'a constructor runs', 'it runs'],
])('%s is text where the site has it', async (query, has, lacks) => {
  const search = await searchOf({ has, lacks });
  expect(await search.found(query)).toEqual(['has']);
});

test.each([
  ['server -node.js', 'a node in a js server', 'a node.js server'],
  ['京都 -东京都', '京都和东京', '东京都'],
  ['cats -(dogs)', 'cats', 'cats dogs'],
  ['cats (-dogs)', 'cats', 'cats dogs'],
])('%s keeps "%s" and drops "%s"', async (query, kept, dropped) => {
  expect(await (await searchOf({ kept, dropped })).order(query)).toEqual(['kept']);
});

test.each([
  ['2.10.1'],
  ['192.168.0.1'],
  ['C++'],
  ['node.js'],
  ['max_retry_count'],
  ["l'avion", 2],
  ['read-only'],
])('every prefix of %s keeps the hit', async (text, from = 0) => {
  const search = await searchOf({ a: `see ${text} here` });
  for (let end = from + 1; end <= text.length; end++) {
    expect(await search.order(text.slice(0, end)), text.slice(0, end)).toEqual(['a']);
  }
});
