/** Lets one copy of a page stand for the others. */
import type { Corpus, Member } from '../load/corpus.js';
import { RANKING } from '../score/constants.js';
import { BEHIND_AS_COPY, type Matching } from '../score/match.js';
import { byScore, type Comparison } from './compare.js';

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

/** Puts the first of each page's copies, by `order`, at their original's number in `firsts`, unless one there beats it. */
function findFirsts(
  { index, offset }: Member,
  pages: number[],
  order: Comparison,
  firsts: Int32Array,
): Int32Array {
  const { originals } = index.table;
  for (const page of pages) {
    const group = originals[page - offset];
    if (firsts[group] < 0 || order(page, firsts[group]) < 0) firsts[group] = page;
  }
  return firsts;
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
    const { offset, index } = member;
    const { originals, versions } = index.table;
    if (!originals.length) continue;
    const own = pages.filter((page) => page >= offset && page < offset + originals.length);
    const bests = findFirsts(member, own, order, new Int32Array(originals.length).fill(-1));

    const reading = folderBeingRead(member, from);
    const ageOf = (page: number) => {
      const folder = versions[page - offset];
      if (folder < 0) return Number.MAX_SAFE_INTEGER;
      return folder === reading ? -1 : folder;
    };
    const rivals = own.filter((page) => {
      if (!versions.length || versions[page - offset] < 0) return false;
      const best = bests[originals[page - offset]];
      return partial[page] <= partial[best] && scores[page] >= scores[best] * RANKING.versionShare;
    });
    const chosen = findFirsts(member, rivals, (a, b) => ageOf(a) - ageOf(b) || order(a, b), bests.slice());

    for (const page of own) {
      const group = originals[page - offset];
      const best = scores[bests[group]];
      if (page !== chosen[group]) tiers[page] |= BEHIND_AS_COPY;
      else if (page !== bests[group]) {
        if (scores[page] < best) raised.set(page, best / scores[page]);
        scores[page] = best;
      }
    }
  }
  return raised;
}
