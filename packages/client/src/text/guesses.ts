/** Other ways to write a word that the site does not have as it was typed. */
import { APOSTROPHES } from './scan.js';

/** The accented letters in the endings that each language's Snowball stemmer knows. The light ones ignore accents. */
const ACCENTS: Record<string, string> = {
  es: 'áéíóú',
  fi: 'äö',
  fr: 'âèéî',
  ga: 'áéíóú',
  it: 'àò',
  lt: 'ąčėęįšūų',
  pt: 'áãçéêíóõ',
  ro: 'ăâîșț',
  sr: 'čćšž',
};
/** Accents are tried from the last letter backwards, over this many letters or until there are this many words. */
const LONGEST_ENDING = 8;
const MOST_ACCENTED = 200;

/** Every way to put a language's accents on a word's ending: "instalacoes" gives "instalações" among many others. */
function withAccents(language: string, word: string): string[] {
  const accents = [...(ACCENTS[language] ?? '')];
  let words = [word];
  const first = Math.max(0, word.length - LONGEST_ENDING);
  for (let at = word.length - 1; at >= first && words.length < MOST_ACCENTED; at--) {
    const letters = [word[at], ...accents.filter((letter) => letter.normalize('NFD')[0] === word[at])];
    words = words.flatMap((each) => letters.map((letter) => each.slice(0, at) + letter + each.slice(at + 1)));
  }
  return words.slice(1);
}

/** A word, then an apostrophe or half space, then an ending: Toshkent’da, کتاب‌هایش. */
const SET_OFF_ENDING = new RegExp(`^(.{3,}?)[${APOSTROPHES}\\u200c]\\p{L}{1,5}$`, 'u');
/** "vms" and "pdfs", which only their capitals would show to be plurals. */
const SHORT_PLURAL = /^([a-z]{1,3}[^\Ws])s$/;

/** Forms whose keys may be the key that was meant. Most are no words, and match nothing. */
export function guessForms(language: string, form: string): string[] {
  const word = form.toLowerCase().normalize();
  const shorter = [SET_OFF_ENDING, SHORT_PLURAL].flatMap((pattern) => pattern.exec(word)?.[1] ?? []);
  return [...shorter, ...withAccents(language, word)];
}
