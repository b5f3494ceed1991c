/** Settings for a seeded property test. `SITESIFT_RUNS` makes it run longer. */
export const runs = (numRuns, seed = 7) => ({ seed, numRuns: Number(process.env.SITESIFT_RUNS ?? numRuns) });
