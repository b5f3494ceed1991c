import { BuildError, type Problem } from '../../common/errors.js';
import type { Options } from '../../options/options.js';
import { compileSelector, SelectorMatcher, type Steps } from './parse/selectors.js';

export type Selectors = Pick<Options, 'rootSelector' | 'excludeSelectors'>;

/** The owner's selectors, as steps of a matcher; -1 for one that is not given. */
export interface Selection {
  matcher: SelectorMatcher;
  root: number;
  exclude: number;
}

/** Throws a `BuildError` that lists the selectors which cannot be used. */
export function checkSelectors({ rootSelector, excludeSelectors = [] }: Selectors): void {
  const problems: Problem[] = [];
  const check = (option: string, selector: string) => {
    try {
      compileSelector(selector, []);
    } catch (error) {
      const cause = `"${option}": cannot use the selector "${selector}": ${(error as Error).message}`;
      problems.push({ file: 'options', cause });
    }
  };
  if (rootSelector !== undefined) check('rootSelector', rootSelector);
  for (const selector of excludeSelectors) check('excludeSelectors', selector);
  if (problems.length > 0) throw new BuildError(problems);
}

/** A fresh matcher for one page, or nothing when there are no selectors. */
export function selectionFor({ rootSelector, excludeSelectors = [] }: Selectors): Selection | undefined {
  if (!rootSelector && excludeSelectors.length === 0) return undefined;
  const steps: Steps = [];
  const root = rootSelector ? compileSelector(rootSelector, steps) : -1;
  const exclude = excludeSelectors.length > 0 ? compileSelector(excludeSelectors.join(','), steps) : -1;
  return { matcher: new SelectorMatcher(steps), root, exclude };
}
