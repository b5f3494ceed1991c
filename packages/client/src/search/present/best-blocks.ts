/** Finds where in a page the answer is, from positions alone, so that only that text need be fetched. */
import { PAGE_PATH } from '../../format/manifest.js';
import { PART } from '../../text/scan.js';
import type { Member } from '../load/corpus.js';
import { scoreBlocks } from '../score/bonuses/blocks.js';
import { matchNames } from '../score/bonuses/names.js';
import { findPairs } from '../score/bonuses/proximity.js';
import type { Slot } from '../score/bonuses/slots.js';
import { titleBonus } from '../score/bonuses/title.js';
import { RANKING } from '../score/constants.js';

const MOST_BLOCKS = 3;

export interface Answer {
  /** The best first. */
  blocks: number[];
  /** The page as a whole is what the query names, so its opening introduces it best. */
  isWholePage: boolean;
}

export function findAnswer(slots: Slot[], member: Member, page: number): Answer {
  const { stride } = member.bundle.manifest;
  const byWords = scoreBlocks(slots, stride, RANKING.k1);
  const scores = byWords.slice();
  /** Adds each block's greatest value, so that no amount of repetition outweighs a heading. */
  function addBest(values: [block: number, value: number][]): void {
    const best = new Map(values.sort((a, b) => a[1] - b[1]));
    for (const [block, value] of best) scores[block] = (scores[block] ?? 0) + value;
  }
  for (const { idf, places } of findPairs(slots)) {
    const inContent = places.filter(({ field }) => !field.run);
    addBest(
      inContent.map(({ position, nearness }) => [
        Math.floor(position / stride),
        RANKING.answerProximity * idf * nearness,
      ]),
    );
  }
  const names = matchNames(slots, stride).filter(({ field }) => field.name !== PAGE_PATH);
  for (const isOwn of [true, false]) {
    const ofSections = names.filter(({ field, block }) => block !== undefined && !field.run === isOwn);
    addBest(ofSections.map(({ block = 0, value }) => [block, RANKING.answerName * value]));
  }

  const bestName = (ofPage: boolean) =>
    names.reduce(
      (best, { block, value }) => ((block === undefined) === ofPage ? Math.max(best, value) : best),
      0,
    );
  const titleValue = titleBonus(slots, member, page) / RANKING.titleCoverage;
  const isInTitle = slots.every(({ occurrences }) =>
    occurrences.some(({ field, match }) => field.name === 'title' && match.level !== PART),
  );
  const asked = slots.reduce((sum, { idf }) => sum + idf, 0);
  const isNamed = (value: number) => value > asked * RANKING.namesPage;
  const isWholePage =
    !scores.length ||
    isNamed(Math.max(titleValue, bestName(true))) ||
    (isInTitle && !isNamed(bestName(false)));

  const ranked = scores.flatMap((_, block) => block).sort((a, b) => scores[b] - scores[a]);
  const enough = (byWords[ranked[0]] ?? 0) * RANKING.furtherBlock;
  const blocks = ranked.filter((block) => (byWords[block] ?? 0) >= enough);
  return { blocks: [...new Set(isWholePage ? [0, ...blocks] : blocks)].slice(0, MOST_BLOCKS), isWholePage };
}
