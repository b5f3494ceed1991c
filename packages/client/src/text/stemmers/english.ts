import type { Stem } from '../analyzer.js';

/** Porter2's stems that the rule below would miss, or get wrong: "status" is no plural of "statue". */
const EXCEPTIONS = new Map(
  Object.entries({ status: 'status', buse: 'bus', gase: 'gas', lens: 'len', quizz: 'quiz' }),
);

/** Porter2 leaves apart menu and menus, cpu and cpus, alias and aliases. Dropping the stem's s joins them. */
export const withEnglishPlurals =
  (porter: Stem): Stem =>
  (word) => {
    const stem = porter(word);
    return EXCEPTIONS.get(stem) ?? stem.replace(/(?<=..u|ia|va)s$/, '');
  };
