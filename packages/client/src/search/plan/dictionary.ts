import { filesBetween } from '../../format/ranges.js';
import type { KeyRange, Spelling } from '../../format/spelling.js';
import type { Member } from '../load/corpus.js';

/** The words of the spelling dictionary in these ranges, and whatever others share their files. */
export async function readDictionary({ index }: Member, ranges: KeyRange[]): Promise<Spelling[]> {
  const ids = new Set(ranges.flatMap(([first, last]) => filesBetween(index.spellings, first, last)));
  const files = await Promise.all([...ids].map((id) => index.spelling(id)));
  return ([] as Spelling[]).concat(...files);
}
