/** Lets one copy of a page stand for the others. */
import type { Corpus, Member } from '../load/corpus.js';
import { RANKING } from '../score/constants.js';
import { BEHIND_AS_COPY, type Matching } from '../score/match.js';
import { byScore } from './compare.js';

const pathOf = (url: string) => new URL(url, 'http://host').pathname;

/** The number of the version folder that the visitor is in, or -1. */
function folderBeingRead({ bundle, index }: Member, from = globalThis.location?.pathname): number {
  if (from === undefined) return -1;
  const here = `${pathOf(from)}/`;
  const { folders } = index.table;
  // The current version may have `/docs/` while an old one has `/docs/v1/`: the longest is meant.
  const [longest] = folders
    .filter((folder) => here.startsWith(pathOf(bundle.link(folder)).replace(/\/?$/, '/')))
    .sort((a, b) => b.length - a.length);
  return folders.indexOf(longest);
}

/** The pages of an index that are copies of each other, by their numbers in the corpus. */
function groupsIn({ index, offset }: Member, pages: number[]): number[][] {
  const { originals } = index.table;
  const groups = new Map<number, number[]>();
  for (const page of originals.length ? pages : []) {
    const original: number | undefined = originals[page - offset];
    if (original !== undefined && !groups.get(original)?.push(page)) groups.set(original, [page]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/**
 * Of each page's copies among `pages`, one keeps the place of the best, and the others fall behind. That one is
 * the version that the visitor is reading, else the newest, unless another matches much better. Gives what it
 * multiplied scores by.
 */
export function demoteCopies(
  corpus: Corpus,
  { scores, tiers, partial }: Matching,
  pages: number[],
  from?: string,
): Map<number, number> {
  const raised = new Map<number, number>();
  const order = byScore(scores, tiers);
  for (const member of corpus.members) {
    const groups = groupsIn(member, pages);
    const reading = groups.length ? folderBeingRead(member, from) : -1;
    const ageOf = (page: number) => {
      const folder = member.index.table.versions[page - member.offset] ?? -1;
      if (folder < 0) return Number.MAX_SAFE_INTEGER;
      return folder === reading ? -1 : folder;
    };
    for (const group of groups) {
      const [first] = group.sort(order);
      const [chosen] = group
        .filter(
          (page) => partial[page] <= partial[first] && scores[page] >= scores[first] * RANKING.versionShare,
        )
        .sort((a, b) => ageOf(a) - ageOf(b));
      for (const page of group) if (page !== chosen) tiers[page] |= BEHIND_AS_COPY;
      if (scores[chosen] < scores[first]) raised.set(chosen, scores[first] / scores[chosen]);
      scores[chosen] = scores[first];
    }
  }
  return raised;
}
