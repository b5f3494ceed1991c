export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Accents, Hebrew and Arabic vowel points, the tatweel, the nukta and variation selectors. й is a letter. */
const MARKS =
  /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640|\u093c|[\ufe00-\ufe0f]/g;

/** Letters that people type as others, and that Unicode does not take apart. */
const STAND_INS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
  ة: 'ه',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};

/** The plain form of a letter or digit outside ASCII. */
function plain(letter: string): string {
  const code = letter.charCodeAt(0);
  // Digits run in tens from a multiple of 16, or in India from six past one.
  if (/\p{Nd}/u.test(letter)) return `${(code > 0x900 && code < 0xe00 ? code - 6 : code) & 15}`;
  if (letter >= 'ァ' && letter <= 'ヶ') return String.fromCharCode(code - 96);
  // Hangul is typed a letter at a time, so 하 must be the start of 한.
  return STAND_INS[letter] ?? (letter >= '가' && letter <= '힣' ? letter.normalize('NFD') : letter);
}

/** Takes the accents off lower-case text, and gives digits and kana one script. */
export function fold(lower: string): string {
  return isAscii(lower)
    ? lower
    : lower
        .normalize('NFD')
        .replace(MARKS, '')
        .normalize()
        .replace(/[^ -~]/g, plain);
}
