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

/** By the number of their original, the first by `order` of each page's copies among `pages`, or -1. */
function findFirsts({ index, offset }: Member, pages: number[], order: Comparison): Int32Array {
  const { originals } = index.table;
  const firsts = new Int32Array(originals.length).fill(-1);
  for (const page of pages) {
    const group = originals[page - offset];
    if (firsts[group] < 0 || order(page, firsts[group]) < 0) firsts[group] = page;
  }
  return firsts;
}

/**
 * Puts the version that the visitor is reading, else the newest, in the place of the best copy in `firsts`, unless
 * that one matches much better. It gets that one's score.
 */
function preferVersions(
  member: Member,
  { scores, tiers, partial }: Matching,
  pages: number[],
  firsts: Int32Array,
  from?: string,
): [page: number, factor: number][] {
  const { offset } = member;
  const { originals, versions } = member.index.table;
  const reading = folderBeingRead(member, from);
  function ageOf(page: number): number {
    const folder = versions[page - offset];
    if (folder < 0) return Number.MAX_SAFE_INTEGER;
    return folder === reading ? -1 : folder;
  }
  const order = byScore(scores, tiers);
  const chosen = new Map<number, number>();
  for (const page of pages) {
    if (versions[page - offset] < 0) continue;
    const best = firsts[originals[page - offset]];
    if (partial[page] > partial[best] || scores[page] < scores[best] * RANKING.versionShare) continue;
    const rival = chosen.get(best) ?? best;
    if ((ageOf(page) - ageOf(rival) || order(page, rival)) < 0) chosen.set(best, page);
  }
  return [...chosen].map(([best, page]) => {
    const factor = Math.max(1, scores[best] / scores[page]);
    scores[page] = scores[best];
    firsts[originals[page - offset]] = page;
    return [page, factor];
  });
}

/** Of each page's copies, one stands for all, and the others fall behind. Gives what it multiplied scores by. */
export function demoteCopies(
  { members }: Corpus,
  matching: Matching,
  pages: number[],
  from?: string,
): Map<number, number> {
  const { scores, tiers } = matching;
  const raised = members.flatMap((member) => {
    const { offset } = member;
    const { originals, versions } = member.index.table;
    if (!originals.length) return [];
    const isOwn = (page: number) => page >= offset && page < offset + originals.length;
    const own = members.length > 1 ? pages.filter(isOwn) : pages;
    const firsts = findFirsts(member, own, byScore(scores, tiers));
    const preferred = versions.length ? preferVersions(member, matching, own, firsts, from) : [];
    for (const page of own) if (page !== firsts[originals[page - offset]]) tiers[page] |= BEHIND_AS_COPY;
    return preferred;
  });
  return new Map(raised);
}
