import { filesBetween } from '../../format/ranges.js';
import { type KeyRange, type Spelling, sameEnd, sameStart } from '../../format/spelling.js';
import type { Corpus, Member } from '../load/corpus.js';

/** The files of a small site's dictionary, at most: about 8,500 words. */
const SMALL_DICTIONARY = 64;

/** The words of the spelling dictionary in these ranges, and whatever others share their files. */
export async function readDictionary({ index }: Member, ranges: KeyRange[]): Promise<Spelling[]> {
  const ids = new Set(ranges.flatMap(([first, last]) => filesBetween(index.spellings, first, last)));
  const files = await Promise.all([...ids].map((id) => index.spelling(id)));
  return ([] as Spelling[]).concat(...files);
}

/**
 * On a small site most words are on few pages, and so are looked for in the dictionary too. Its first query therefore
 * fetches a word's two or three files beside the shard, and saves a round trip. On a large site they are seldom needed.
 */
export function prefetchDictionary({ members }: Corpus, form: string): void {
  for (const member of members) {
    const { table, spellings, analyzer } = member.index;
    if (table || spellings.length >= SMALL_DICTIONARY) continue;
    const typed = analyzer.spelling(form);
    const ranges = [sameStart, sameEnd].map((range) => range(typed, 0, 2 * typed.length));
    // A failure is met again, and reported, by whatever needs the file.
    readDictionary(member, ranges).catch(() => {});
  }
}
