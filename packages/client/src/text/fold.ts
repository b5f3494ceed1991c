/** Removes the differences between letters that people do not type, or type either way. */

export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

const MARKS = new RegExp(
  [
    // Accents, but for the breve of й, which is a letter of its own.
    '(?<!и)\\u0306|[\\u0300-\\u0305\\u0307-\\u036f]',
    // Hebrew vowel points.
    '[\\u0591-\\u05c7]',
    // Arabic vowel points, hamzas on a letter, Quranic signs and the tatweel.
    '[\\u0610-\\u061a\\u064b-\\u065f\\u0670\\u06d6-\\u06ed]|\\u0640',
    // The nukta of Devanagari and Gurmukhi, and variation selectors.
    '[\\u093c\\u0a3c\\ufe00-\\ufe0f]',
  ].join('|'),
  'g',
);

/** Letters that people type as others, and that Unicode does not take apart. Each is followed by its stand-in. */
const STAND_INS = new Map(
  [
    'ßss æae œoe øo łl đd ðd þth ıi ħh əe ςσ ґг',
    // Arabic, Persian and Urdu variants.
    'ٱا ةه ۃه ہه ھه ەه ىي یي ےي کك',
    // Hebrew final letters and Yiddish ligatures.
    'ךכ םמ ןנ ףפ ץצ װוו ױוי ײיי',
    // Devanagari: the candrabindu, and the vowels of English loans.
    '\u0901\u0902 \u0949\u093e \u0911\u0906 \u0945\u0947',
    // Hangul vowels and final consonants that take two keystrokes, so that 고 is the start of 과, and 달 of 닭.
    'ᅪᅩᅡ ᅫᅩᅢ ᅬᅩᅵ ᅯᅮᅥ ᅰᅮᅦ ᅱᅮᅵ ᅴᅳᅵ ᆪᆨᆺ ᆬᆫᆽ ᆭᆫᇂ ᆰᆯᆨ ᆱᆯᆷ ᆲᆯᆸ ᆳᆯᆺ ᆴᆯᇀ ᆵᆯᇁ ᆶᆯᇂ ᆹᆸᆺ',
  ]
    .flatMap((line) => line.split(' '))
    .map((pair) => [pair[0], pair.slice(1)]),
);

const standIn = (letter: string) => STAND_INS.get(letter) ?? letter;

/** The plain form of a letter or digit outside ASCII. */
function plain(letter: string): string {
  const code = letter.charCodeAt(0);
  // Each script's digits run from 0 to 9, starting at a multiple of 16, or in India at six past one.
  if (/\p{Nd}/u.test(letter)) return `${(code > 0x900 && code < 0xe00 ? code - 6 : code) & 15}`;
  // Katakana lie 96 code points after their hiragana.
  if (letter >= 'ァ' && letter <= 'ヶ') return String.fromCharCode(code - 96);
  // Hangul is typed a letter at a time, so 하 must be the start of 한.
  if (letter >= '가' && letter <= '힣') return letter.normalize('NFD').replace(/./g, standIn);
  return standIn(letter);
}

/** Hindi writes a nasal before a consonant as a letter or as a dot (हिन्दी, हिंदी), and य before ई and ए or not (नयी, नई). */
const foldDevanagari = (text: string) =>
  text
    .replace(/[ङञणनम]्(?![नमयरलवह])/g, 'ं')
    .replace(/(?<=[^्\s])यी/g, 'ई')
    .replace(/(?<=[^्\s])ये/g, 'ए');

/** Takes the accents off lower-case text, and gives digits, kana and variant letters one form. */
export function fold(lower: string): string {
  if (isAscii(lower)) return lower;
  const unmarked = lower.normalize('NFD').replace(MARKS, '').normalize();
  return foldDevanagari(unmarked.replace(/[^ -~]/g, plain));
}
