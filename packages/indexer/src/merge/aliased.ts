/** Adds a language's aliases to its terms: all of them, or after an edit only those of the terms that it changed. */
import type { LanguageMemory } from '../build-memory.js';
import { isSameValue } from '../common/same-values.js';
import type { Options } from '../options/options.js';
import { type Aliaser, createAliaser, maySplit } from './aliases.js';
import type { Edit } from './edit.js';
import { changeTerm, compareTerms, type Difference, forEachDifference, type KeyedTerm } from './terms.js';

/** With more terms come or gone than this, all words are quicker split again than searched for them. */
const MOST_SOUGHT = 100;

interface Terms {
  /** Sorted. */
  terms: KeyedTerm[];
  edit?: Edit;
}

export interface KeptAliases {
  aliaser: Aliaser;
  /** Without their aliases, and with them. */
  plain: KeyedTerm[];
  terms: KeyedTerm[];
}

/** A term that comes or goes may be part of a word on another page, whose aliases then change too. */
function splitsAlike(last: KeptAliases, { expand, split }: Aliaser, changes: Difference[]): boolean {
  if (!split) return true;
  const moved = changes.filter(({ before, after }) => !before || !after).map(({ term }) => term);
  if (moved.length > MOST_SOUGHT) return false;
  const sought = [...new Set(expand(moved).flatMap(({ spelling, key }) => [spelling, key]))];
  return last.plain
    .filter((word) => maySplit(word) && sought.some((text) => word.spelling.includes(text)))
    .every((word) => isSameValue(split(word), last.aliaser.split?.(word)));
}

/** Gives none if the edit reaches other pages' aliases. */
function patchAliases(
  last: KeptAliases,
  aliaser: Aliaser,
  plain: KeyedTerm[],
  edit: Edit,
): Terms | undefined {
  const changes: Difference[] = [];
  forEachDifference(last.plain, plain, (change) => changes.push(change));
  if (!splitsAlike(last, aliaser, changes)) return undefined;
  const terms = [...last.terms];
  for (const { term, after } of changes) {
    if (after) for (const each of aliaser.expand([after])) changeTerm(terms, each, () => each);
    else for (const each of last.aliaser.expand([term])) changeTerm(terms, each, () => undefined);
  }
  const [before, after] = [last.aliaser.expand(edit.before), aliaser.expand(edit.after)];
  return { terms, edit: { ids: edit.ids, before, after } };
}

export async function withAliases(
  { terms: plain, edit }: Terms,
  language: string,
  memory: LanguageMemory,
  options: Options,
): Promise<Terms> {
  const aliaser = await createAliaser(plain, language, memory.analyzer, options);
  if (!aliaser) return { terms: plain, edit };
  // The owner's function may answer differently from one build to the next.
  const last = options.transformTerm ? undefined : memory.aliases;
  const patched = last && edit && patchAliases(last, aliaser, plain, edit);
  const result = patched ?? { terms: aliaser.expand(plain).sort(compareTerms) };
  if (memory.isKept) memory.aliases = { aliaser, plain, terms: result.terms };
  return result;
}
