import { expect, test } from 'vitest';
import { buildFiles, marked, recordsOf, searchFiles, searchOf } from '../../../../test/support/search.js';
import { STEMMERS } from '../../src/text/stemmers/list.js';

const strictly = { prefix: false };

test.each([
  ['fr', 'Les chevaux de l’écurie', 'cheval', 'chevaux'],
  ['fr', 'Les chevaux de l’écurie', 'ecurie', 'écurie'],
  ['fr', 'Un cœur simple', 'coeur', 'cœur'],
  ['it', "Il nome dell'amico", 'amici', 'amico'],
  ['es', 'La configuración del niño', 'configuraciones', 'configuración'],
  ['es', 'La configuración del niño', 'configuracion', 'configuración'],
  ['pt-BR', 'Os livros novos', 'livro', 'livros'],
  ['de', 'Die Häuser der Straße', 'haus', 'Häuser'],
  ['de', 'Die Häuser der Straße', 'HAEUSER', 'Häuser'],
  ['de', 'Die Regenjacke ist blau', 'Jacke', 'Regenjacke'],
  ['nl', 'De fietsenstalling is vol', 'stalling', 'fietsenstalling'],
  ['sv', 'En järnvägsstation här', 'station', 'järnvägsstation'],
  ['ru', 'Новые книги и ёлка', 'книга', 'книги'],
  ['ru', 'Новые книги и ёлка', 'елка', 'ёлка'],
  ['el', 'Ο ΔΡΌΜΟΣ μας', 'δρομος', 'ΔΡΌΜΟΣ'],
  ['tr', 'IŞIK ve İstanbul’da', 'ışık', 'IŞIK'],
  ['tr', 'IŞIK ve İstanbul’da', 'istanbul', 'İstanbul’da'],
  ['pl', 'Miasto Łódź nocą', 'lodz', 'Łódź'],
  ['vi', 'Đường phố Việt Nam', 'duong', 'Đường'],
  ['ar', 'قرأت الْكِتَابَ اليوم', 'كتاب', 'الْكِتَابَ'],
  ['ar', 'القلم والمدرسة', 'مدرسة', 'والمدرسة'],
  ['he', 'הלכנו לַבַּיִת היום', 'בית', 'לַבַּיִת'],
  ['fa', 'من می‌خواهم بروم', 'میخواهم', 'می‌خواهم'],
  ['hi', 'यह हिन्दी की किताब है', 'हिन्दी', 'हिन्दी'],
  ['ta', 'இது தமிழ் மொழி', 'தமிழ்', 'தமிழ்'],
  ['zh', '使用React支持离线搜索功能', '离线搜索', '离线搜索'],
  ['zh', '使用React支持离线搜索功能', 'react', 'React'],
  ['zh', '使用React支持离线搜索功能', '能', '能'],
  ['zh', '使用React支持离线搜索功能', '"搜索功能"', '搜索功能'],
  ['ja', '東京でサーバーを設定します', 'サーバー', 'サーバー'],
  ['ja', '新しいｶﾞｲﾄﾞとＡＰＩです', 'ガイド', 'ｶﾞｲﾄﾞ'],
  ['ja', '新しいｶﾞｲﾄﾞとＡＰＩです', 'api', 'ＡＰＩ'],
  ['ko', '서울에서 검색을 합니다', '검색', '검색'],
  ['ko', '한국어 문서', '한구', '한국'],
  ['ko', '한국어 문서', '한ㄱ', '한국'],
  ['ja', 'ネコが好き', 'ねこ', 'ネコ'],
  ['fa', 'سال ۱۴۰۲ بود', '1402', '۱۴۰۲'],
  ['hi', 'वर्ष २०२४ में', '2024', '२०२४'],
  ['en', 'Over 1,000 users', '1000', '1,000'],
  ['en', 'Needs C++17 now', 'c++', 'C++'],
  ['en', 'Release 2.10.1 now', 'v2.10.1', '2.10.1'],
  ['en', 'Hash with sha256 now', 'sha 256', 'sha256'],
  ['en', 'Run python3 now', 'python ', 'python'],
  ['th', 'ฉันชอบกินข้าวมาก', 'กินข้าว', 'กินข้าว'],
  ['en', 'The word 搜索 in English text', '搜索', '搜索'],
  ['en', 'A café here', 'cafe\u0301', 'café'],
])('%s: "%s" is found by %s', async (lang, body, query, shown) => {
  const search = await searchFiles(await buildFiles(recordsOf({ a: body, b: 'xyz' }, { lang })));
  const { hits, corrections } = await search.query(query, { prefix: lang === 'ko' });
  expect(corrections).toEqual([]);
  expect(
    hits.map(({ url, partial, excerpt, excerptRanges }) => [url, partial, ...marked(excerpt, excerptRanges)]),
  ).toEqual([['/a/', false, shown]]);
});

test('Indic vowel signs tell words apart', async () => {
  const search = await searchOf({ a: { lang: 'bn', body: 'কাল' }, b: { lang: 'bn', body: 'কুল' } });
  expect(await search.order('কুল', strictly)).toEqual(['b']);
});

test('every stemmer loads, and a bundle ships those of its languages alone', async () => {
  const languages = Object.keys(STEMMERS);
  const files = await buildFiles(languages.map((lang) => ({ url: `/${lang}/`, title: 'Otter', lang })));
  expect(await (await searchFiles(files)).found('otter', { language: '*' })).toEqual(languages.toSorted());
  const stemmersIn = (bundle) => [...bundle.keys()].filter((name) => name.startsWith('stemmers/'));
  expect(stemmersIn(files)).toHaveLength(languages.length);
  expect(stemmersIn(await buildFiles(recordsOf({ a: { lang: 'de' }, b: { lang: 'en' } })))).toEqual([
    'stemmers/de-2.js',
  ]);
});

test('each language has its index; pages without one join the largest', async () => {
  const page = (lang) => ({ body: 'hotel', lang });
  const search = await searchOf({ a: page('de-AT'), b: page('de'), c: page('en-US'), d: page(undefined) });
  expect(search.info.languages).toEqual({ de: 3, en: 1 });
  expect(await search.found('hotel', { language: 'en-GB' })).toEqual(['c']);
  expect(await search.found('hotel', { language: 'ja' })).toEqual(['a', 'b', 'd']);
  expect(await search.found('hotel', { language: '*' })).toEqual(['a', 'b', 'c', 'd']);
  expect((await searchOf({ a: page('de') }, { language: 'fr' })).info.languages).toEqual({ fr: 1 });
});

test('synonyms find each other, after what was typed', async () => {
  const synonyms = [
    ['k8s', 'kubernetes'],
    ['sign in', 'login'],
  ];
  const search = await searchOf(
    { a: 'kubernetes', b: 'k8s', c: 'login page', d: 'sign in here', e: 'in sign' },
    { synonyms },
  );
  expect(await search.order('k8s')).toEqual(['b', 'a']);
  expect(await search.order('Kubernetes')).toEqual(['a', 'b']);
  expect(await search.found('logins')).toEqual(['c', 'd']);
  expect(await search.found('sign in page')).toEqual(['c']);
  expect(await search.found("'k8s")).toEqual(['b']);
});

test('stop words are ignored unless there is nothing else', async () => {
  const search = await searchOf({ a: 'otter', b: 'please' }, { stopWords: ['Please'] });
  expect(await search.found('please otter')).toEqual(['a']);
  expect(await search.found('please')).toEqual(['b']);
  expect(await search.found('please "otter"')).toEqual(['a']);
  expect(await search.found({ and: ['please', 'otter'] })).toEqual(['a']);
});

test('stemming can be turned off', async () => {
  expect(await (await searchOf({ a: 'runs', b: 'running' }, { stemming: false })).order('runs ')).toEqual([
    'a',
  ]);
});

test('hooks rewrite text and terms at build time', async () => {
  const transformText = (text) => text.replace(/SECRET-\d+/g, 'hidden');
  const transformTerm = (term) => ({ colour: ['colour', 'hue'], noise: null })[term];
  const search = await searchOf({ a: 'Colour SECRET-42 noise' }, { transformText, transformTerm });
  const { hits } = await search.query('hue hidden');
  expect([hits[0].excerpt, marked(hits[0].excerpt, hits[0].excerptRanges)]).toEqual([
    'Colour hidden noise',
    ['Colour', 'hidden'],
  ]);
  expect([await search.order('secret'), await search.order('noise')]).toEqual([[], []]);
  await expect(searchOf({ a: 'x' }, { transformText: () => 5 })).rejects.toThrow(
    /record 1: "transformText" failed/,
  );
});

test.each([
  ['ru', 'Писатель Дереш', 'deresh', ['Дереш']],
  ['zh', '他说你好', 'ni hao', ['你好']],
  ['zh', '他说你好', 'nihao', ['你好']],
])('transliteration, when asked for: %s', async (lang, body, query, shown) => {
  const pages = { a: { lang, body } };
  const [hit] = (await (await searchOf(pages, { transliterate: true })).query(query)).hits;
  expect([hit.partial, marked(hit.excerpt, hit.excerptRanges)]).toEqual([false, shown]);
  expect(await (await searchOf(pages)).order(query)).toEqual([]);
});
