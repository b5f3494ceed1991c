/** Finds the words inside words, in languages that write them as one. */
import { joinsWords } from '../../../client/src/text/language.js';

/** Letters that may join a compound's halves, as the s in Arbeitszeit. */
const LINKS = ['', 's', 'n', 'e', 'es', 'en', 'er'];
/** Articles, conjunctions and prepositions that are written onto the next word. */
const CLITICS: Record<string, RegExp[]> = {
  ar: [/^[وف]/, /^[وف]?(?:[بك]?ال|لل)/, /^[وف]?[بل]/],
  he: [/^[והבכלמש]/, /^(?:ו[הבכלמש]|[מש]ה|ש[בלמ]|כש)/, /^ו(?:[מש]ה|כש)/],
};

/** Gives a function from a spelling to its parts, or none for a language without. `isWord` knows the site's words. */
export function createSplitter(language: string, isWord: (spelling: string) => boolean) {
  const clitics = CLITICS[language];
  if (clitics) {
    return (word: string) =>
      clitics.map((clitic) => word.replace(clitic, '')).filter((rest) => rest !== word && rest.length > 2);
  }
  if (!joinsWords(language)) return undefined;

  const headOf = (text: string) =>
    LINKS.filter((link) => text.endsWith(link))
      .map((link) => text.slice(0, text.length - link.length))
      .find((head) => head.length > 2 && isWord(head));

  return function split(word: string): string[] {
    if (word.length > 64 || /\P{L}/u.test(word)) return [];
    let tailOnly: string[] | undefined;
    for (let at = 3; at <= word.length - 3; at++) {
      const tail = word.slice(at);
      if (!isWord(tail)) continue;
      const head = headOf(word.slice(0, at));
      if (head) return [head, tail, ...split(head), ...split(tail)];
      // A long word at the end is no accident, even when the site never uses the first half alone.
      if (tail.length > 3) tailOnly ??= [tail, ...split(word.slice(0, at)), ...split(tail)];
    }
    return tailOnly ?? [];
  };
}
