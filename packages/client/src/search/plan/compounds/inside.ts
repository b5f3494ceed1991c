/** Finds a word at the end of longer ones: `curl` in "libcurl", `Jacke` in "Regenjacken". */
import { sameEnd } from '../../../format/spelling.js';
import { commonEndings, joinsWords } from '../../../text/language.js';
import type { Member } from '../../load/corpus.js';
import { RANKING } from '../../score/constants.js';
import { readDictionary } from '../dictionary.js';
import { asIndirect, lookUp, type Reading, type TermMatch } from '../lookup.js';

/** A shorter word ends too many others by chance. */
const SHORTEST_WORD = 4;
/** How many letters may come before it. With only one, it is more likely misspelt: "eployment". */
const SHORTEST_HEAD = 2;
const LONGEST_HEAD = 12;
/** Each of these may cost a shard. */
const MOST_WORDS = 8;

/** The word with each common ending in place of any that it has. Many of these are no words. */
function inflect(word: string, language: string): string[] {
  const endings = ['', ...commonEndings(language)];
  const stems = endings
    .filter((end) => word.endsWith(end))
    .map((end) => word.slice(0, word.length - end.length));
  const forms = stems.flatMap((stem) => endings.map((ending) => stem + ending));
  return [...new Set(forms)].filter(({ length }) => length >= SHORTEST_WORD);
}

export async function findInside(member: Member, form: string, reading: Reading): Promise<TermMatch[]> {
  const { analyzer, info } = member.index;
  const typed = analyzer.spelling(form);
  if (typed.length < SHORTEST_WORD) return [];
  // The dictionary is filed by last letters, so each ending that the longer word may have is a lookup of its own.
  const key = analyzer.key(form);
  const tails = inflect(typed, info.language).filter((tail) => tail === typed || analyzer.key(tail) === key);
  const ranges = tails.map((tail) => sameEnd(tail, tail.length + SHORTEST_HEAD, tail.length + LONGEST_HEAD));
  const endsIn = (word: string, tail: string) => {
    const head = word.length - tail.length;
    return head >= SHORTEST_HEAD && head <= LONGEST_HEAD && word.endsWith(tail);
  };
  const commonest = (await readDictionary(member, ranges))
    .filter(({ word }) => tails.some((tail) => endsIn(word, tail)))
    .sort((a, b) => b.frequency - a.frequency || (a.word < b.word ? -1 : 1));
  const words = [...new Set(commonest.map(({ word }) => word))].slice(0, MOST_WORDS);
  const found = await Promise.all([
    ...words.map((word) => lookUp(member, word, { ...reading, prefix: false })),
    // In these languages, it may as well be the start of a compound.
    joinsWords(info.language) ? lookUp(member, form, { ...reading, prefix: true }) : [],
  ]);
  return asIndirect(found.flat(), RANKING.inside);
}
