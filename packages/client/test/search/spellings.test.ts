/** One word, written in several ways: each finds the others. */
import { expect, test } from 'vitest';
import { searchOf } from '../../../../test/support/search.js';

/** Searches a site of one page for each text. Gives, for each query, the texts that it finds whole and uncorrected. */
async function findAmong(lang, texts, queries, options = { prefix: false }) {
  const search = await searchOf(Object.fromEntries(texts.map((body, i) => [`p${i}`, { lang, body }])));
  const found = {};
  for (const query of queries) {
    const { hits, corrections } = await search.query(query, { ...options, limit: 100 });
    const whole = corrections.length ? [] : hits.filter(({ partial }) => !partial);
    found[query] = texts.filter((_, i) => whole.some(({ url }) => url === `/p${i}/`));
  }
  return found;
}

test.each([
  ['en', 'VM VMs | CPU CPUs cpus | MP3 MP3s | menu menus | alias aliases | bus buses | status | statue'],
  ['es', 'luz luces | menú menús | imagen imágenes | robot robots'],
  ['pt', 'imagem imagens | animal animais | papel papéis | menu menus | luz luzes'],
  ['fr', 'menu menus | jeu jeux | travail travaux'],
  ['nl', 'menu menu’s | huis huizen | kolom kolommen | toets toetsen'],
  [
    'de',
    'Auto Autos | Lehrer Lehrerinnen Lehrer*innen Lehrer:innen Lehrer_innen Lehrer/-innen LehrerInnen | innen',
  ],
  ['ro', 'informație informațiile informaţiilor | oraș orașului'],
  ['pl', 'książka książkami książek ksiazce | hasło hasła haseł | Kennedy Kennedy’ego | księżyc'],
  ['cs', 'stránka stránek stránce | počítač počítačů | heslo hesel | kniha knize'],
  ['bg', 'въпрос въпроси въпросите | свободен свободна | софтуер софтуера'],
  ['uk', "м'ясо мʼясо м’яса м`ясо | книга книгами"],
  ['uz', "o'zbek oʻzbek o‘zbek"],
  [
    'tr',
    'Ankara Ankara’nın ankara’da | kitap kitaplar kitabı | sayı sayılar | kullanıcı kullanıcılar | ev evlerde',
  ],
  ['hu', 'ablak ablakok | cella cellák cellában | adat adatok | egér egérrel'],
  ['fi', 'tausta taustat | salasana salasanat'],
  ['ru', 'режим режимы | система системы | список списки'],
  ['sv', 'plats platser | databas databaser | meny menyn | formel formeln formler'],
  ['da', 'plads pladser | indeks indekser'],
  ['no', 'sats satser | eksempel eksempler'],
  ['ca', 'col·lecció coŀlecció col·leccions colleccio'],
  ['he', 'דו״ח דו"ח דוח | ג׳ירפה ג\'ירפה | ספר ספרים הספר ולספר'],
  ['ar', 'ٱلْمَدِينَة المدينة مدينه بمدينة وللمدينة | أحمد احمد | معلم المعلمين'],
  ['fa', 'کتاب کتاب‌ها كتابهاي | خانه خانه‌ای'],
  ['hi', 'हिन्दी हिंदी | हँसना हंसना | डॉक्टर डाक्टर | नयी नई | किताब किताबों'],
  ['sa', 'देवः देवाः देवानाम् | रामः रामेण'],
])('%s: the words of each group find each other, and no others: %s', async (lang, list) => {
  const groups = list.split(' | ').map((group) => group.split(' '));
  const expected = Object.fromEntries(groups.flatMap((group) => group.map((word) => [word, group])));
  expect(await findAmong(lang, groups.flat(), groups.flat())).toEqual(expected);
});

test.each([
  ['pt', 'instalação', 'instalacoes'],
  ['es', 'configuraciones', 'configuracion'],
  ['fr', 'sécurités', 'securite'],
  ['tr', 'ışık', 'isiklarin'],
  ['hu', 'könyv', 'konyvbol'],
  ['en', 'VM', 'vms'],
  ['nl', 'baby', 'baby’tje'],
  ['he', 'דף', 'בדף'],
  ['de', 'Regenjacken', 'Jacke'],
  ['de', 'Regenjacke', 'Jacken'],
  ['sv', 'järnvägsstationen', 'stationer'],
  ['en', 'Einstein¹ said', '"Einstein said"'],
  ['he', 'הנה דו״ח שנתי', '"דו"ח שנתי"'],
  ['en', 'Our R&D team', 'r&d'],
  ['en', 'a 3.5 mm plug', '3.5mm'],
  ['en', 'a 5V supply', '5 V'],
])('%s: "%s" is found by %s, which the site lacks', async (lang, text, query) => {
  expect(await findAmong(lang, [text, 'xyz'], [query])).toEqual({ [query]: [text] });
});

test('an inflected compound is found by a word that the site also has alone', async () => {
  const texts = ['Jacke', 'Regenjacken'];
  expect(await findAmong('de', texts, ['Jacke'], { typos: 0 })).toEqual({ Jacke: texts });
});

test.each([
  ['장바구니에 담기', 'ㅈ 자 장 장ㅂ 장바 장박 장바구 장바군 장바구니'],
  ['과일 가게', '고 과 광 과이 과일'],
  ['닭고기 요리', '달 닭 닭ㄱ 닭고 닭곡 닭고기'],
  ['탈것 갑시다', '탉 탈거 값 갑시 갑싣'],
])('"%s" is found at every keystroke', async (text, keystrokes) => {
  const queries = keystrokes.split(' ');
  const found = await findAmong('ko', [text, '날씨'], queries, {});
  expect(found).toEqual(Object.fromEntries(queries.map((query) => [query, [text]])));
});
