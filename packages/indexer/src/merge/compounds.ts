/** Finds the words inside words, in languages that write them as one. */
import { COMPOUND_LINKS, hasClitics, joinsWords, withoutClitics } from '../../../client/src/face/text.js';

const SHORTEST_PART = 3;
const LONGEST_COMPOUND = 64;

interface Form {
  spelling: string;
  key: string;
}

export type Splitter = (word: Form) => string[];

export const hasParts = (language: string): boolean => hasClitics(language) || joinsWords(language);

/**
 * Gives a function from a word to the spellings of its parts, in a language that `hasParts`. Of the site's `terms`, only
 * those matter whose spelling or key is inside the word.
 *
 * A compound is split where its end is one of the site's words. On a site that has "Regen" and "Jacke", "Regenjacken"
 * gives "regen" and "jacken": the site lacks "jacken", but the compound's key, "regenjack", ends in the key of "Jacke".
 */
export function createSplitter(language: string, terms: Form[]): Splitter {
  if (hasClitics(language)) return ({ spelling }) => withoutClitics(language, spelling);

  const known = new Set<string>();
  for (const { spelling, key } of terms) known.add(spelling).add(key);
  const isWord = (text: string) => text.length >= SHORTEST_PART && known.has(text);
  const headOf = (text: string) =>
    COMPOUND_LINKS.filter((link) => text.endsWith(link))
      .map((link) => text.slice(0, text.length - link.length))
      .find(isWord);

  /** `stem` is the start of `word` that is left without its ending. */
  function split(word: string, stem = word): string[] {
    let tailOnly: string[] | undefined;
    // An ending is no part, though it may be a word: "Lehrerinnen" has no "innen".
    const lastStart = Math.min(word.length - SHORTEST_PART, stem.length - 1);
    for (let at = SHORTEST_PART; at <= lastStart; at++) {
      const [start, tail, tailStem] = [word.slice(0, at), word.slice(at), stem.slice(at)];
      if (!isWord(tail) && !(tailStem.length > SHORTEST_PART && isWord(tailStem))) continue;
      const head = headOf(start);
      if (head) return [head, tail, ...split(head), ...split(tail, tailStem)];
      // A long word at the end is no accident, even when the site never uses the first half alone.
      if (tail.length > SHORTEST_PART) tailOnly ??= [tail, ...split(start), ...split(tail, tailStem)];
    }
    return tailOnly ?? [];
  }

  return ({ spelling, key }) => {
    if (spelling.length > LONGEST_COMPOUND || /\P{L}/u.test(spelling)) return [];
    return split(spelling, spelling.startsWith(key) ? key : spelling);
  };
}
