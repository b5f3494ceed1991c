import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { sitesift } from '../../../../test/support/cli.js';
import { tempDir } from '../../../../test/support/files.js';
import { readExpectations } from '../../cli/expectations/index.js';
import { SITE } from './site.js';

const read = (name, content) => readExpectations(join(tempDir({ [name]: content }), name));

describe('the file of expectations', () => {
  const EXPECTED = [
    { query: 'a -> b', pages: ['/one/'] },
    { query: 'café', pages: ['/two/', '/three and four/'] },
  ];
  const TEXT = '# Ours\n\na -> b => /one/\ncafé -> /two/, /three and four/\n';

  test.each([
    ['a.txt', TEXT],
    ['utf-16.txt', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a.tsv', 'Query\tPages\na -> b\t/one/\ncafé\t/two/\t/three and four/\n'],
    ['quoted.tsv', '"a -> b"\t"/one/"\t\n\t\t\n"café"\t"/two/\n/three and four/"\t\n'],
    ['sheet.txt', 'URL\tQuery\tURL\r\n/one/\t"a -> b"\t\r\n/two/\tcafé\t/three and four/\r\n'],
    ['a.csv', 'Our searches,\nquery,pages\na -> b,/one/\ncafé,"/two/, /three and four/"\n'],
    ['semicolons.csv', 'a -> b;/one/\ncafé;/two/, /three and four/\n'],
    ['shifted.tsv', '\t/one/\ta -> b\n\tcafé\t/two/\t/three and four/\n'],
    ['list.json', JSON.stringify(EXPECTED)],
    ['wrapped.JSON', JSON.stringify({ queries: EXPECTED })],
    ['map.json', '{"a -> b": "/one/", "café": ["/two/", "/three and four/"]}'],
    ['a.jsonl', '{"q": "a -> b", "URL": "/one/"}\n{"text": "café", "expect": ["/two/", "/three and four/"]}'],
    ['a.yaml', '- Query: a -> b\n  page: /one/\n- query: café\n  pages: [/two/, /three and four/]'],
    ['a.toml', '"a -> b" = "/one/"\n"café" = ["/two/", "/three and four/"]'],
  ])('may be %s', async (name, content) => {
    expect(await read(name, content)).toMatchObject({ expectations: EXPECTED, warnings: [] });
  });

  test.each([
    [
      'a.txt',
      'fine => /\nno arrow\nnone here\n',
      /2 problems:.*a\.txt:2: expected a line such as.*a\.txt:3/s,
    ],
    ['a.tsv', 'a\t/one/\nb\t/two/\tasked for often\n', 'a.tsv:2: "asked for often" is not a page'],
    ['a.tsv', 'a\t/one/\n"b\t/two/\nc\t/three/\n', 'a.tsv:2: a cell opens with a quote'],
    ['a.csv', 'query,pages\na,\n', 'a.csv:2: "pages" of "a" must be a URL'],
    ['a.txt', '# Nothing yet\n', 'a.txt: holds no queries'],
    ['a.json', '[{"query": "a", "pages": []}]', 'entry 1: "pages" of "a" must be a URL or a list'],
    ['a.jsonl', '{"query": "a", "page": "/", "top": 0}', 'a.jsonl:1: "top" of "a" must be a whole number'],
  ])('is refused when %s holds %j', async (name, content, message) => {
    await expect(read(name, content)).rejects.toThrow(message);
  });

  test("a table's columns are keys, and a phrase keeps its quotes", async () => {
    const rows = ['Notes\tQuery\tTop\tPages', 'see /faq/\t"""a b"""\t2.0\t/one/', '\t"a b" -c\t\t/two/'];
    expect(await read('a.tsv', rows.join('\n'))).toMatchObject({
      expectations: [
        { query: '"a b"', pages: ['/one/'], top: 2, line: 2 },
        { query: '"a b" -c', pages: ['/two/'], top: undefined, line: 3 },
      ],
      warnings: [{ cause: expect.stringContaining('"Notes" is ignored') }],
    });
  });

  test('warns of a key that it does not know', async () => {
    const { warnings } = await read('a.json', '[{"query": "a", "page": "/", "tpo": 1}]');
    expect(warnings).toMatchObject([{ cause: expect.stringContaining('"tpo" is ignored') }]);
  });
});

describe('sitesift check', () => {
  const site = tempDir(SITE);
  const check = (name, content, ...flags) =>
    sitesift(['check', site, name, ...flags], tempDir({ [name]: content }));
  beforeAll(() => sitesift(['index', site]));

  test('passes however the addresses are written', async () => {
    const lines = [
      'compost => guide/compost/index.html /guide/mulch /café',
      'worms => https://example.com/guide/compost/#worms',
      'coffee => /caf%C3%A9/',
      'handbook => /',
    ];
    expect(await check('a.txt', lines.join('\n'))).toMatchObject({
      status: 0,
      stdout: '4 of 4 queries passed\n',
    });
  });

  test('prints each miss, and fails', async () => {
    const lines = [
      'compost => /guide/mulch.html',
      'mulch => /guide/mulch.html',
      'zeppelin => /',
      'worms => /guide/compost/#x',
    ];
    const { status, stdout } = await check('a.txt', lines.join('\n'), '--top', '1');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^miss: "compost" \(a\.txt:1\)\n {2}\/guide\/mulch\.html is hit [23], expected first\n/,
    );
    expect(stdout).toContain('miss: "zeppelin" (a.txt:3)\n  / is not among the hits\n  Nothing was found\n');
    expect(stdout).toContain('/guide/compost/#x is hit 1, but without that section');
    expect(stdout).toMatch(/\n1 of 4 queries passed\n$/);
  });

  test('an entry may have its own top, language and filters', async () => {
    const entries = [
      { query: 'jardinier', page: '/fr/', language: 'fr' },
      { query: 'compost', page: '/café/', top: 1, filters: { topic: 'kitchen' } },
      { query: 'compost', page: '/café/', top: 1 },
    ];
    expect((await check('a.json', JSON.stringify(entries))).stdout).toMatch(
      /^miss: "compost"\n.*\n.*\n2 of 3 queries/,
    );
  });
});
