import { expect, test } from 'vitest';
import { marked, searchOf } from '../../../../test/support/search.js';

const search = await searchOf({
  apart: 'Switch to dark mode, then log in',
  scattered: 'The mode is not dark',
  joined: 'A webhook or a namedtuple',
  spaced: 'A web hook',
  built: 'Built with libcurl and subprocesses',
  near: 'The logic of a cure, and a platform',
  fill: 'Fill in the form along the way',
});
const firstMarks = async (query) => {
  const [{ excerpt, excerptRanges }] = (await search.query(query)).hits;
  return marked(excerpt, excerptRanges);
};

test('two words find them written as one, and one finds them side by side', async () => {
  expect(await search.order('darkmode')).toEqual(['apart']);
  expect(await search.found('named tuples')).toEqual(['joined']);
  expect(await search.found('named tup')).toEqual(['joined']);
  expect([await firstMarks('darkmode'), await firstMarks('named tuple')]).toEqual([
    ['dark', 'mode'],
    ['namedtuple'],
  ]);
});

test('where the site has both spellings, the one typed comes first', async () => {
  expect([await search.order('webhook'), await search.order('web hook')]).toEqual([
    ['joined', 'spaced'],
    ['spaced', 'joined'],
  ]);
});

test('two words side by side are preferred to a correction', async () => {
  const { hits, corrections } = await search.query('login');
  expect([hits.map(({ url }) => url), corrections]).toEqual([['/apart/'], []]);
});

test('a word is found at the end of another, unless the site has it alone', async () => {
  expect([await search.order('curl'), await firstMarks('curl')]).toEqual([['built'], ['libcurl']]);
  expect(await search.order('processes')).toEqual(['built']);
  expect(await search.order('form')).toEqual(['fill']);
});

test('exclusions, phrases and exact words are not guessed at', async () => {
  expect(await search.found('dark -darkmode')).toEqual(['apart', 'scattered']);
  for (const query of ['"named tuple"', "'darkmode", "'curl", 'a long '])
    expect(await search.found(query)).toEqual([]);
});

test('a German compound finds its halves anywhere on a page', async () => {
  const pages = { a: 'Die Zeile einer Tabelle', b: 'Eine Zeile', c: 'Eine Tabelle' };
  expect(await (await searchOf(pages, { language: 'de' })).found('Tabellenzeile')).toEqual(['a']);
});

test('a finished word is not completed to another', async () => {
  const modern = 'A dark and modern look';
  const site = await searchOf({
    a: 'Use dark mode',
    b: modern,
    c: modern,
    d: 'the table of a tablet, a table',
  });
  expect([await site.suggest('dark mode'), await site.suggest('table')]).toEqual([[], []]);
  expect([await site.suggest('dark mod'), await site.suggest('mode')]).toEqual([
    ['dark modern', 'dark mode'],
    ['modern'],
  ]);
});

test.each([
  ['ja', 'ピボットの更新', 'ピボットの更新', '更新したピボット', 'ロボットの更新'],
  ['ja', 'サーバー設定', 'サーバー設定', 'サーバを設定', 'バーの設定'],
  ['ja', 'りんごの写真', 'りんごの写真', 'りんごの木の写真', '海の写真'],
  ['zh', '配置文件', '修改配置文件', '文件很多，配置很少', '文件很多'],
])('%s: %s finds its words side by side, then apart', async (language, query, a, b, c) => {
  const site = await searchOf({ a, b, c }, { language });
  expect([await site.found(query), (await site.order(query))[0]]).toEqual([['a', 'b'], 'a']);
  expect(await site.found(`"${query}"`)).toEqual(['a']);
});

test('each signal can be turned off', async () => {
  const signals = { joinedWords: false };
  for (const query of ['darkmode', 'named tuple']) expect(await search.found(query, { signals })).toEqual([]);
  expect(await search.order('curl', { signals: { insideWords: false } })).toEqual(['near']);
});
