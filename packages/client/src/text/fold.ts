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

/** Takes the accents off lower-case text. */
export function fold(lower: string): string {
  if (isAscii(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(/[^ -~]/g, (letter) => STAND_INS[letter] ?? letter)
    .normalize();
}
