/** Finds two of the query's words written as one: `web hook` in "webhook", `3.5 mm` in "3.5mm". */
import { FUNCTION_WORDS } from '../../../text/function-words.js';
import { isUnspaced } from '../../../text/scan.js';
import { type Corpus, gather } from '../../load/corpus.js';
import { RANKING } from '../../score/constants.js';
import { asIndirect, lookUp, type Reading, type TermMatch } from '../lookup.js';

/** A second word shorter than this is taken only as spelt: `str e` is not on its way to "stream". */
const SHORTEST_LOOSE = 3;

const canJoin = (form: string) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}.]*$/u.test(form) && !isUnspaced(form);

/** The terms of the two forms as one word. They count as matches of each. */
export async function findJoined(
  corpus: Corpus,
  first: string,
  second: string,
  reading: Reading,
): Promise<TermMatch[]> {
  // "a long" is not "along", nor "1 2" 12.
  const isChance = FUNCTION_WORDS.has(first.toLowerCase()) || (/\d$/.test(first) && /^\d/.test(second));
  if (isChance || !canJoin(first) || !canJoin(second)) return [];
  const form = first + second;
  const isLoose = second.length >= SHORTEST_LOOSE;
  const read = { stem: isLoose, prefix: isLoose && reading.prefix, cased: reading.cased && form };
  const matches = await gather(corpus, async (member) => {
    // Joined, they may stem to less than both: `connect ion` is not "connects". A stem's last letter may be changed.
    const { spelling, key } = member.index.analyzer;
    const start = spelling(first + key(second).slice(0, -1));
    const found = await lookUp(member, form, read);
    return found.filter(({ entry }) => !entry || entry.spelling.startsWith(start));
  });
  return asIndirect(matches, RANKING.joined);
}
