/** Spares a dev server's next survey the steps whose input an edit did not change. */
import { haveSameValues } from '../common/same-values.js';

/** A larger site needs the memory to build. */
const MOST_PAGES = 25_000;

export class SurveyMemory {
  constructor(
    private readonly steps = new Map<string, { pages: object[]; result: unknown }>(),
    private readonly prefix = '',
  ) {}

  /** The memory of steps that run once for each language or group of pages. */
  of(part: string): SurveyMemory {
    return new SurveyMemory(this.steps, `${this.prefix}${part}\n`);
  }

  /**
   * Gives `step(pages)`, or its last result if the pages are the same. `pages` must hold all that the step
   * reads, always under the same keys, and nobody may change the result.
   */
  reuse<Page extends object, Result>(
    stepName: string,
    pages: Page[],
    step: (pages: Page[]) => Result,
  ): Result {
    const name = this.prefix + stepName;
    const last = this.steps.get(name);
    const isStillRight =
      last?.pages.length === pages.length &&
      pages.every((page, at) => haveSameValues(page, last.pages[at] as Page));
    if (isStillRight) return last.result as Result;
    const result = step(pages);
    if (pages.length <= MOST_PAGES) this.steps.set(name, { pages, result });
    return result;
  }
}
