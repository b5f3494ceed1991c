import { kilobytes, megabytes, milliseconds, number, seconds, times } from '../support/report.js';

/** Measured on both engines. `ratio` is the target against Pagefind, `rust` a stricter one, `most` a cap. */
export const COMPARED = [
  { key: 'coldBytes', name: 'Cold bytes', format: kilobytes, ratio: 0.4, rust: 0.25 },
  { key: 'coldTime', name: 'Cold time', format: seconds, ratio: 0.5 },
  { key: 'typedBytes', name: 'Typed bytes', format: kilobytes, ratio: 0.5 },
  { key: 'keystroke', name: 'Keystroke', format: milliseconds, ratio: 0.2, rust: 0.01 },
  { key: 'buildTime', name: 'Build time', format: seconds, ratio: 1, rust: 0.8 },
  { key: 'buildMemory', name: "Build's peak memory", format: megabytes, ratio: 1, rust: 0.4 },
  { key: 'diskBytes', name: 'Bundle on disk', format: megabytes, ratio: 1 },
  { key: 'files', name: 'Files', format: number, most: 5000 },
  { key: 'engineBytes', name: 'Engine', format: kilobytes, most: 20_000 },
];

/** Measured on Sitesift alone. */
export const BUDGETS = [
  { key: 'typoRounds', name: 'Misspelt: more round trips', format: number, most: 1 },
  { key: 'worstTypoRounds', name: 'Misspelt: more round trips, worst', format: number, most: 1 },
  { key: 'typoBytes', name: 'Misspelt: more bytes', format: kilobytes, most: 30_000 },
  { key: 'worstTypoBytes', name: 'Misspelt: more bytes, worst', format: kilobytes, most: 30_000 },
  { key: 'oneLetter', name: 'One letter, worst', format: times, most: 2 },
  { key: 'commonest', name: 'Commonest words, worst', format: times, most: 2 },
  { key: 'longestTask', name: 'Longest task', format: milliseconds, most: 50 },
];

/** A row for each figure that was measured on each site. `results` is figures by site, then by engine. */
export function rowsOf(figures, results) {
  return figures.flatMap((figure) =>
    Object.entries(results).flatMap(([site, { sitesift, pagefind }]) => {
      const [ours, theirs] = [sitesift[figure.key], pagefind[figure.key]];
      if (!Number.isFinite(ours) && !Number.isFinite(theirs)) return [];
      const ratio = ours / theirs;
      const limit = figure.most ?? figure[site] ?? figure.ratio;
      const judged = figure.most ? ours : ratio;
      return {
        figure,
        site,
        ours,
        theirs,
        ratio,
        target: `≤ ${figure.most ? figure.format(limit) : limit}`,
        met: Number.isFinite(judged) ? judged <= limit : undefined,
        query: sitesift[`${figure.key}Query`],
      };
    }),
  );
}
