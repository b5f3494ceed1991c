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

/** Gives a function from a page to the first of its copies among `pages`, by `order`. */
function firstCopies(
  { index, offset }: Member,
  pages: number[],
  order: Comparison,
): (page: number) => number {
  const { originals } = index.table;
  const firsts = new Int32Array(originals.length).fill(-1);
  for (const page of pages) {
    const group = originals[page - offset];
    if (firsts[group] < 0 || order(page, firsts[group]) < 0) firsts[group] = page;
  }
  return (page) => firsts[originals[page - offset]];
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
    const { originals, versions } = member.index.table;
    if (!originals.length) continue;
    const own = pages.filter((page) => page >= member.offset && page < member.offset + originals.length);
    const reading = folderBeingRead(member, from);
    const ageOf = (page: number) => {
      const folder = versions[page - member.offset] ?? -1;
      if (folder < 0) return Number.MAX_SAFE_INTEGER;
      return folder === reading ? -1 : folder;
    };
    const bestOf = firstCopies(member, own, order);
    const isRival = (page: number) =>
      partial[page] <= partial[bestOf(page)] && scores[page] >= scores[bestOf(page)] * RANKING.versionShare;
    const chosenOf = versions.length
      ? firstCopies(member, own.filter(isRival), (a, b) => ageOf(a) - ageOf(b) || order(a, b))
      : bestOf;
    for (const page of own) {
      const best = scores[bestOf(page)];
      if (page !== chosenOf(page)) tiers[page] |= BEHIND_AS_COPY;
      else if (page !== bestOf(page)) {
        if (scores[page] < best) raised.set(page, best / scores[page]);
        scores[page] = best;
      }
    }
  }
  return raised;
}
