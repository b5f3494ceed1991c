/** The bundle's own engine in Chromium, on hosts that behave badly. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import { afterAll, describe, expect, test } from 'vitest';
import { createSearch } from '../packages/client/src/node.js';
import { runtimeFiles } from '../packages/indexer/src/common/package-files.js';
import { launchBrowser } from './support/browser.js';
import { deploy, HOME_PAGE, serve, visitWith } from './support/deploys.js';
import { tempDir } from './support/files.js';
import { filler } from './support/search.js';

const PAGES = {
  a: {
    title: 'Otter guide',
    body: 'Otters swim in dark rivers. Call Cart.addItem() or ls -l.',
    tags: ['water'],
    date: '2024-01-01',
  },
  b: {
    title: 'Badgers',
    body: `They dig near an otter. ${filler(9000)}`,
    tags: ['land'],
    date: '2023-01-01',
  },
  c: { title: 'Häuser', body: 'Die Regenjacke der Otter', lang: 'de' },
};

const newSite = (options = undefined) => deploy(tempDir(HOME_PAGE), PAGES, options);

// A name that is not localhost makes the page an insecure context. It resolves to our own server.
const [browser, site] = await Promise.all([
  launchBrowser(['--host-resolver-rules=MAP plain.test 127.0.0.1']),
  newSite(),
]);
afterAll(() => browser.close());

const visit = visitWith(browser);

const fileAt = (dir, request) =>
  readFileSync(join(dir, new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html')));

test('the browser’s engine answers as Node’s does', async () => {
  const dir = await newSite({
    shardSize: 20,
    synonyms: [['lutra', 'otter']],
    stopWords: ['please'],
    trailingSlash: false,
  });
  const { call, problems } = await visit((await serve(dir)).url);
  const node = await createSearch({ bundle: join(dir, 'sitesift'), language: 'en' });
  const queries = [
    'o',
    'otter sw',
    'ottre',
    'badgres dig',
    'lutra please',
    '"river stone"',
    'ls -l',
    'otter -dig',
    'dig | swim',
    'add item',
    'Cart.addItem',
    '^ott',
    'guide$',
    "'otters",
    'title:otter',
    'tags:land',
    'nothing',
  ];
  for (const [method, ...args] of [
    ...queries.map((query) => ['query', query]),
    ['query', { and: ['otter', { not: { text: 'dig', match: 'exact' } }] }, { caseSensitive: true }],
    [
      'query',
      '',
      {
        facets: true,
        sort: '-date',
        filters: { or: [{ tags: { all: ['land'] } }, { date: { gte: '2024-01-01' } }] },
      },
    ],
    ['query', 'haus jacke', { language: '*', boosts: { title: 2 }, minScore: 0.01, excerptLength: 20 }],
    ['query', 'otter swim', { explain: true }],
    ['suggest', 'dark ri'],
    ['jump', 'otgd'],
    ['existing', ['/a', '/gone']],
  ]) {
    expect(await call(method, ...args), JSON.stringify(args)).toEqual(await node[method](...args));
  }
  expect(problems).toEqual([]);
});

test.each([
  ['English', 'swim', '/a/', () => site],
  ['German', 'haus', '/c/', () => deploy(tempDir(HOME_PAGE), { c: PAGES.c })],
])(
  'a first answer in %s takes three round trips: the engine, the shards, the text',
  async (_, query, url, siteOf) => {
    const kindOf = ({ url }) => /search|build|manifest|pages|terms|spelling|text/.exec(url)?.[0];
    // Each file waits for all the others of its round, so one that needed another's answer would never come.
    const rounds = [['search'], ['build', 'pages', 'terms', 'spelling'], ['text']];
    const asked = new Set();
    const intercept = async (request) => {
      if (!request.url.startsWith('/sitesift/')) return;
      asked.add(kindOf(request));
      const round = rounds.find((kinds) => kinds.includes(kindOf(request))) ?? [];
      while (!round.every((kind) => asked.has(kind))) await setTimeout(10);
    };
    const { ask } = await visit((await serve(await siteOf(), { intercept })).url);
    expect(await ask(query)).toEqual([url]);
    expect(asked).toEqual(new Set(rounds.flat()));
  },
);

describe('search works on a host that', () => {
  const sending = (change) => (request, response) => {
    if (request.url.includes('favicon')) return false;
    const [path] = request.url.split('?');
    const type = lookup(path) ?? 'text/html';
    const [body, headers] = change(fileAt(site, request), path.endsWith('.bin'));
    response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    return true;
  };
  const gzip = { 'content-encoding': 'gzip' };

  test.each([
    ['gzips nothing', sending((body) => [body])],
    ['gzips everything', sending((body) => [gzipSync(body), gzip])],
    ['labels our files as gzip', sending((body, isData) => [body, isData ? gzip : {}])],
    ['unwraps our files', sending((body, isData) => [isData ? gunzipSync(body) : body])],
    [
      'serves only well-known endings',
      (request, response) =>
        !/(\/|\.(js|bin|ico))(\?|$)/.test(request.url) && !!response.writeHead(403).end(),
    ],
  ])('%s', async (_, intercept) => {
    const { ask, problems } = await visit((await serve(site, { intercept })).url);
    expect([await ask('ottre'), await ask('haus', { language: 'de' }), problems]).toEqual([
      ['/a/', '/b/'],
      ['/c/'],
      [],
    ]);
  });

  test('has the site under a subfolder', async () => {
    expect(await (await visit((await serve(site, { base: '/v2/' })).url)).ask('swim')).toEqual(['/v2/a/']);
  });

  test('is plain http', async () => {
    const { ask, page } = await visit((await serve(site)).url.replace('127.0.0.1', 'plain.test'));
    expect([await page.evaluate(() => isSecureContext), await ask('swim')]).toEqual([false, ['/a/']]);
  });

  test('keeps the bundle on another origin', async () => {
    const cdn = await serve(site, { headers: { 'access-control-allow-origin': '*' } });
    const { ask, problems } = await visit(
      (await serve(tempDir({ 'index.html': '<title>Home</title>' }))).url,
      {},
      `${cdn.url}sitesift/search.js`,
    );
    expect([await ask('swim'), await ask('haus', { language: 'de' }), problems]).toEqual([
      ['/a/'],
      ['/c/'],
      [],
    ]);
  });
});

describe.each(['manifest', 'pages', 'terms', 'spelling', 'text'])('a failed %s file', (kind) => {
  const cached = { 'cache-control': 'max-age=31536000, immutable' };
  test.each(
    [
      ['a 404', 'http', (response) => response.writeHead(404, cached).end()],
      ['a 500', 'http', (response) => response.writeHead(500).end()],
      [
        'a fallback page',
        'corrupt',
        (response) => response.writeHead(200, cached).end('<!doctype html><title>App</title>'),
      ],
      [
        'a short file',
        'corrupt',
        (response, body) => response.writeHead(200, cached).end(body.subarray(0, -12)),
      ],
      [
        'a changed byte',
        'corrupt',
        (response, body) => response.end(body.map((byte, i) => (i === 20 ? byte ^ 1 : byte))),
      ],
      [
        'a dropped connection',
        'network',
        (response, body) =>
          response
            .writeHead(200, { 'content-length': body.length })
            .write(body.subarray(0, 9), () => response.destroy()),
      ],
      ['a stall', 'timeout', (response, body) => response.writeHead(200).write(body.subarray(0, 9))],
    ].filter((_, i) => kind === 'terms' || i === 2),
  )('as %s gives a typed error, and the next query tries again', async (_, code, fail) => {
    let isFailing = true;
    const intercept = (request, response) => {
      // An engine that has no manifest of its own has to fetch one.
      if (request.url.endsWith('search.js'))
        return response
          .writeHead(200, { 'content-type': 'text/javascript' })
          .end(runtimeFiles().get('search.js'));
      if (!isFailing || !request.url.includes(kind)) return false;
      fail(response, fileAt(site, request));
      return true;
    };
    const { ask } = await visit(
      (await serve(site, { intercept })).url,
      code === 'timeout' ? { timeout: 3000 } : {},
    );
    const named = expect.stringMatching(`${kind}[-\\w]*\\.bin`);
    expect(await ask('ottre')).toEqual({ name: 'SearchError', code, file: named, message: named });
    isFailing = false;
    expect(await ask('ottre')).toEqual(['/a/', '/b/']);
  });
});

test('a stemmer that fails to load is tried again', async () => {
  let isFailing = true;
  const intercept = (request, response) =>
    isFailing && request.url.includes('stemmers') && !!response.writeHead(500).end();
  const { ask } = await visit((await serve(site, { intercept })).url, { language: 'de' });
  expect(await ask('haus')).toMatchObject({
    code: 'network',
    file: expect.stringContaining('stemmers/de-2.js'),
  });
  isFailing = false;
  expect(await ask('haus')).toEqual(['/c/']);
});
