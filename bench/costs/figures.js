import { kilobytes, megabytes, milliseconds, number, percent, seconds, times } from '../support/report.js';

/** Measured on both engines. Less is better for each. */
export const COMPARED = [
  { key: 'coldBytes', name: 'Cold bytes', format: kilobytes },
  { key: 'coldTime', name: 'Cold time', format: seconds },
  { key: 'typedBytes', name: 'Typed bytes', format: kilobytes },
  { key: 'keystroke', name: 'Keystroke', format: milliseconds },
  { key: 'buildTime', name: 'Build time', format: seconds },
  { key: 'buildMemory', name: "Build's peak memory", format: megabytes },
  { key: 'diskBytes', name: 'Bundle on disk', format: megabytes },
  { key: 'files', name: 'Files', format: number },
  { key: 'engineBytes', name: 'Engine', format: kilobytes },
];

/** Measured on both engines, and shown without a ratio. */
export const DEPLOYS = [
  { key: 'keptAfterEdit', name: 'Files kept after an edit', format: percent },
  { key: 'keptAfterPage', name: 'Files kept after a new page', format: percent },
  { key: 'sentAfterEdit', name: 'Upload after an edit', format: kilobytes },
  { key: 'sentAfterPage', name: 'Upload after a new page', format: kilobytes },
];

/** Measured on Sitesift alone. */
export const OWN = [
  { key: 'coldRounds', name: 'Cold round trips', format: number },
  { key: 'elementTime', name: 'Through the element: time', format: seconds },
  { key: 'elementBytes', name: 'Through the element: bytes', format: kilobytes },
  { key: 'elementRounds', name: 'Through the element: round trips', format: number },
  { key: 'typoRounds', name: 'Misspelt: more round trips', format: number },
  { key: 'worstTypoRounds', name: 'Misspelt: more round trips, worst', format: number },
  { key: 'typoBytes', name: 'Misspelt: more bytes', format: kilobytes },
  { key: 'worstTypoBytes', name: 'Misspelt: more bytes, worst', format: kilobytes },
  { key: 'oneLetter', name: 'One letter, worst', format: times },
  { key: 'commonest', name: 'Commonest words, worst', format: times },
  { key: 'longestTask', name: 'Longest task', format: milliseconds },
];

/** A row for each figure that was measured on each site. `results` is figures by site, then by engine. */
export function rowsOf(figures, results, engines = ['sitesift', 'pagefind']) {
  return figures.flatMap((figure) =>
    Object.entries(results).flatMap(([site, measured]) => {
      const [ours, theirs] = engines.map((engine) => measured[engine][figure.key]);
      if (!Number.isFinite(ours) && !Number.isFinite(theirs)) return [];
      return {
        figure,
        site,
        ours,
        theirs,
        ratio: ours / theirs,
        query: measured.sitesift[`${figure.key}Query`],
      };
    }),
  );
}
