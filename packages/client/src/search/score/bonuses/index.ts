/** What positions add to a page's score. They are costly to read, so only the best pages get bonuses. */

import type { Member } from '../../load/corpus.js';
import type { Settings } from '../../settings.js';
import { RANKING } from '../constants.js';
import { focusOf } from '../weights.js';
import { scoreBlocks, sectionBonus } from './blocks.js';
import { headingBonus, linkBonus, matchNames, pathBonus } from './names.js';
import { findPairs, proximityBonus } from './proximity.js';
import type { Slot } from './slots.js';
import { titleBonus } from './title.js';

export interface Bonuses {
  title: number;
  heading: number;
  links: number;
  path: number;
  section: number;
  proximity: number;
}

/** `page` is numbered within its index. */
export function bonusesOf(slots: Slot[], member: Member, page: number, { signals, k1 }: Settings): Bonuses {
  const { stride } = member.bundle.manifest;
  const names = matchNames(slots, stride);
  const hasSections = signals.sections !== false;
  const focus = focusOf(slots.length);
  return {
    title: signals.titleCoverage === false ? 0 : titleBonus(slots, member, page),
    heading: hasSections ? focus * headingBonus(names) : 0,
    links: focus * linkBonus(names),
    path: focus * pathBonus(names),
    section: hasSections ? focus * sectionBonus(scoreBlocks(slots, stride, k1)) : 0,
    proximity:
      signals.proximity === false
        ? 0
        : Math.max(focus, RANKING.leastProximity) * proximityBonus(findPairs(slots)),
  };
}
