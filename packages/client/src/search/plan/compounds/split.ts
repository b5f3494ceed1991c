/** Finds where a query's word may be two of the site's: `darkmode` as "dark mode". */
import { sameEnd, sameStart } from '../../../format/spelling.js';
import { FUNCTION_WORDS } from '../../../text/function-words.js';
import { COMPOUND_LINKS, joinsWords } from '../../../text/language.js';
import { isUnspaced } from '../../../text/scan.js';
import type { Member } from '../../load/corpus.js';
import { readDictionary } from '../dictionary.js';

export interface Split {
  halves: [string, string];
  /** The halves say the same wherever they are on a page, as "Zeile" and "Tabelle" do for "Tabellenzeile". */
  isCompound: boolean;
}

/** The dictionary has no shorter words. */
const SHORTEST_HALF = 3;
const LONGEST_WORD = 40;
const MOST_SPLITS = 2;

/** The English words of two letters that are written onto others: login, setup, tostring. */
const isParticle = (half: string) => half.length === 2 && (half === 'up' || FUNCTION_WORDS.has(half));

/** The likeliest splits first: those whose rarer half is the commonest. */
export async function findSplits(member: Member, form: string): Promise<Split[]> {
  const { analyzer, info } = member.index;
  const typed = analyzer.spelling(form);
  if (typed.length < 5 || typed.length > LONGEST_WORD || /\P{L}/u.test(typed) || isUnspaced(form)) return [];
  const lengths = [SHORTEST_HALF, typed.length - 2] as const;
  const words = await readDictionary(member, [sameStart(typed, ...lengths), sameEnd(typed, ...lengths)]);
  const frequencies = new Map(words.map(({ word, frequency }) => [word, frequency]));
  const frequencyOf = (half: string) => (isParticle(half) ? 0 : frequencies.get(half));
  const isCompound = joinsWords(info.language);
  const splits: (Split & { likelihood: number })[] = [];
  for (let at = 2; at <= typed.length - 2; at++) {
    const [start, tail] = [typed.slice(0, at), typed.slice(at)];
    const head = (isCompound ? COMPOUND_LINKS : [''])
      .filter((link) => start.endsWith(link))
      .map((link) => start.slice(0, at - link.length))
      .find((each) => frequencyOf(each) !== undefined);
    if (!head || frequencyOf(tail) === undefined) continue;
    const likelihood = Math.min(frequencyOf(head) ?? 0, frequencyOf(tail) ?? 0);
    splits.push({
      halves: [head, tail],
      isCompound: isCompound && !isParticle(head) && !isParticle(tail),
      likelihood,
    });
  }
  return splits.sort((a, b) => b.likelihood - a.likelihood).slice(0, MOST_SPLITS);
}
