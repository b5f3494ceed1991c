/**
 * Spares a dev server's next survey the work whose input an edit did not change. A page that is unchanged stays the
 * same object from one survey to the next, at every stage, so nobody may change what these methods give.
 */
import { haveSameValues, isSameValue } from '../common/same-values.js';

/** A larger site needs the memory to build. */
const MOST_PAGES = 25_000;

/** What a result depends on besides its page. */
interface Given {
  /** Each has a value for every page. */
  lists?: unknown[][];
  /** The same for all pages. */
  shared?: unknown;
}

interface Done extends Given {
  pages: unknown[];
  result: unknown;
}

function areSameAt(at: number, lists: unknown[][], last?: unknown[][]): boolean {
  for (let i = 0; i < lists.length; i++) if (!isSameValue(lists[i][at], last?.[i][at])) return false;
  return true;
}

export class SurveyMemory {
  /** Unless it `isKept`, every step runs as in a first survey. */
  constructor(
    private readonly isKept = true,
    private readonly steps = new Map<string, Done>(),
    private readonly prefix = '',
  ) {}

  /** The memory of steps that run once for each language or group of pages. */
  of(part: string): SurveyMemory {
    return new SurveyMemory(this.isKept, this.steps, `${this.prefix}${part}\n`);
  }

  /** Sorts the pages. It starts from their last order, in which few are out of place. */
  sorted<Page>(name: string, pages: Page[], compare: (a: Page, b: Page) => number): Page[] {
    const fresh = new Set(pages);
    const last = (this.steps.get(this.prefix + name)?.pages ?? []) as Page[];
    const result = [...last.filter((page) => fresh.delete(page)), ...fresh].sort(compare);
    this.keep(name, { pages: result, result });
    return result;
  }

  /** Gives `pages.map(make)`. A page keeps its last result if it stood at the same place, and was given the same. */
  map<Page, Result>(
    name: string,
    pages: Page[],
    make: (page: Page, at: number) => Result,
    { lists = [], shared }: Given = {},
  ): Result[] {
    const kept = this.steps.get(this.prefix + name);
    const last = kept && isSameValue(kept.shared, shared) ? kept : undefined;
    const result = pages.map((page, at) =>
      last && Object.is(page, last.pages[at]) && areSameAt(at, lists, last.lists)
        ? (last.result as Result[])[at]
        : make(page, at),
    );
    this.keep(name, { pages, lists, shared, result });
    return result;
  }

  /** Gives `step` of the pages' inputs, or its last result if those are equal. They must hold all that it reads. */
  reuse<Page, Input extends object, Result>(
    name: string,
    pages: Page[],
    inputOf: (page: Page, at: number) => Input,
    step: (inputs: Input[]) => Result,
    given?: Given,
  ): Result {
    const inputs = this.map(`${name} inputs`, pages, inputOf, given);
    const last = this.steps.get(this.prefix + name);
    const isSame =
      last?.pages.length === inputs.length &&
      inputs.every((input, at) => haveSameValues(input, last.pages[at] as Input));
    const result = isSame ? (last.result as Result) : step(inputs);
    this.keep(name, { pages: inputs, result });
    return result;
  }

  private keep(name: string, done: Done): void {
    if (this.isKept && done.pages.length <= MOST_PAGES) this.steps.set(this.prefix + name, done);
  }
}
