import { type Of, splitPrints } from './fingerprints.js';

/** This many pages of a group show what recurs as well as all of them would. */
export const SAMPLE = 300;

/** Counts the fingerprints of a group's first pages. */
export class Sample {
  readonly size: number;
  private readonly pages: string[][];
  /** Each fingerprint that is on several pages, and on how many. */
  private readonly shared: [print: string, pages: number][];

  constructor(group: { prints: string }[]) {
    this.pages = group.slice(0, SAMPLE).map(({ prints }) => splitPrints(prints));
    this.size = this.pages.length;
    const counts = new Map<string, number>();
    for (const prints of this.pages)
      for (const print of prints) counts.set(print, (counts.get(print) ?? 0) + 1);
    this.shared = [...counts].filter(([, count]) => count > 1);
  }

  /** The fingerprints of these kinds that are on at least `fewest` pages, and on more than a share of them. */
  common(kinds: Of[], fewest: number, share: number): string[] {
    return this.shared
      .filter(
        ([print, count]) => count >= fewest && count > this.size * share && kinds.includes(print[0] as Of),
      )
      .map(([print]) => print);
  }

  /** The common lines of a kind, unless most pages have no others: what they share is then their content. */
  commonBesideOwn(kind: Of, fewest: number, share: number): string[] {
    const common = new Set(this.common([kind], fewest, share));
    const withOwn = this.pages.filter((prints) =>
      prints.some((print) => print[0] === kind && !common.has(print)),
    );
    return withOwn.length * 2 >= this.size ? [...common] : [];
  }
}
