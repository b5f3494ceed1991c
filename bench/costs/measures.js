import { buildBundle, getBundle } from '../support/bundles.js';
import { listFiles } from '../support/files.js';
import { LINKS } from '../support/host.js';
import { median, percentile, sum } from '../support/stats.js';
import { bytesOf, requireHits } from '../support/visitor.js';
import { measureDeploys } from './deploy.js';
import { commonestQueries, keystrokes, LETTERS, misspeltQueries, ordinaryQueries } from './queries.js';

/** How many builds or queries each measure takes. Pagefind needs seconds for a keystroke on rust. */
const SAMPLES = { builds: 3, cold: 21, typed: 21, typedOnRust: 9, misspelt: 15 };

const isCode = ({ path }) => /\.js$|^wasm\./.test(path);

const medianOf = (runs, key) => median(runs.map((run) => run[key]));

/**
 * Runs `measure(engine, item)` for each item, the engines taking turns so that a slow spell of the
 * machine falls on both. Gives `summarize(runs, engine)` by engine.
 */
async function inTurn(engines, items, measure, summarize) {
  const runs = new Map(engines.map((engine) => [engine, []]));
  for (const item of items) {
    for (const engine of engines) runs.get(engine).push(await measure(engine, item));
  }
  return Object.fromEntries(engines.map((engine) => [engine, summarize(runs.get(engine), engine)]));
}

async function targetsOf({ engines, site, flags }) {
  const targets = {};
  for (const engine of engines) targets[engine] = { engine, bundle: await getBundle(engine, site, flags) };
  return targets;
}

const build = ({ engines, site, size }) =>
  inTurn(
    engines,
    Array.from({ length: Math.min(size ?? SAMPLES.builds, SAMPLES.builds) }),
    (engine) => buildBundle(engine, site),
    (runs) => ({ buildTime: medianOf(runs, 'time'), buildMemory: medianOf(runs, 'memory') }),
  );

async function disk(run) {
  const sizes = Object.values(await targetsOf(run)).map(({ engine, bundle }) => {
    const files = listFiles(bundle);
    return [engine, { diskBytes: sum(files.map(({ size }) => size)), files: files.length }];
  });
  return Object.fromEntries(sizes);
}

async function coldOver(link, run) {
  const { engines, data, site, size, visitor } = run;
  const targets = await targetsOf(run);
  return inTurn(
    engines,
    ordinaryQueries(data, site, size ?? SAMPLES.cold),
    (engine, text) => visitor.cold(targets[engine], text, link),
    (runs, engine) => {
      requireHits(engine, runs);
      return {
        coldBytes: medianOf(runs, 'bytes'),
        engineBytes: median(runs.map(({ requests }) => bytesOf(requests.filter(isCode)))),
        ...(link === LINKS.phone && {
          coldTime: medianOf(runs, 'time'),
          coldRounds: medianOf(runs, 'rounds'),
        }),
      };
    },
  );
}

async function typed(run) {
  const { engines, data, site, size, visitor } = run;
  const targets = await targetsOf(run);
  return inTurn(
    engines,
    ordinaryQueries(data, site, size ?? (site.name === 'rust' ? SAMPLES.typedOnRust : SAMPLES.typed)),
    (engine, text) =>
      visitor.visit(targets[engine], LINKS.loopback, async ({ search, settle, requests }) => {
        await search(keystrokes(text));
        await settle();
        return { bytes: bytesOf(requests), again: await search(keystrokes(text)) };
      }),
    (runs, engine) => {
      const searches = runs.flatMap(({ again }) => again);
      requireHits(engine, searches);
      const times = searches.map(({ time }) => time);
      return { typedBytes: medianOf(runs, 'bytes'), keystroke: percentile(times, 0.95) };
    },
  );
}

/** Makes a measure that is taken of Sitesift alone. */
const ownMeasure = (measure) => async (run) => {
  if (!run.engines.includes('sitesift')) return {};
  const { sitesift } = await targetsOf({ ...run, engines: ['sitesift'] });
  return { sitesift: await measure(sitesift, run) };
};

const worstOf = (runs, key) => runs.reduce((worst, run) => (run[key] > worst[key] ? run : worst));

/** The figure `name` as the greatest `key` of the runs, with the query that gave it. */
function worst(name, runs, key) {
  const run = worstOf(runs, key);
  return { [name]: run[key], [`${name}Query`]: run.text };
}

async function element(target, { data, site, size, visitor }) {
  const runs = [];
  for (const text of ordinaryQueries(data, site, size ?? SAMPLES.cold)) {
    runs.push(await visitor.throughElement(target, text, LINKS.phone));
  }
  requireHits(target.engine, runs);
  return {
    elementTime: medianOf(runs, 'time'),
    elementBytes: medianOf(runs, 'bytes'),
    elementRounds: medianOf(runs, 'rounds'),
  };
}

async function misspelt(target, { data, site, size, visitor }) {
  const runs = [];
  for (const { text, right } of misspeltQueries(data, site, size ?? SAMPLES.misspelt)) {
    const wrong = await visitor.cold(target, text, LINKS.distant);
    const { rounds, bytes } = await visitor.cold(target, right, LINKS.distant);
    runs.push({ text, hits: wrong.hits, rounds: wrong.rounds - rounds, bytes: wrong.bytes - bytes });
  }
  requireHits(target.engine, runs);
  return {
    typoRounds: medianOf(runs, 'rounds'),
    typoBytes: medianOf(runs, 'bytes'),
    ...worst('worstTypoRounds', runs, 'rounds'),
    ...worst('worstTypoBytes', runs, 'bytes'),
  };
}

async function broad(target, run) {
  const { site, size, visitor, figures } = run;
  const ordinary =
    figures.sitesift.coldBytes ??
    (await coldOver(LINKS.loopback, { ...run, engines: ['sitesift'] })).sitesift.coldBytes;
  async function costliest(name, texts) {
    const runs = [];
    for (const text of texts) {
      const { bytes, hits } = await visitor.cold(target, text);
      runs.push({ text, hits, ratio: bytes / ordinary });
    }
    requireHits(target.engine, runs);
    return worst(name, runs, 'ratio');
  }
  return {
    ...(await costliest('oneLetter', LETTERS.slice(0, size))),
    ...(await costliest('commonest', commonestQueries(site))),
  };
}

async function blocking(target, { data, site, size, visitor }) {
  const runs = [];
  for (const text of ordinaryQueries(data, site, size ?? SAMPLES.typed)) {
    const time = await visitor.visit(target, LINKS.loopback, (tab) => tab.longestTask(keystrokes(text)));
    runs.push({ text, time });
  }
  return worst('longestTask', runs, 'time');
}

/** Each takes a run on one site, and gives figures by engine. */
export const MEASURES = {
  build,
  disk,
  deploy: async (run) => measureDeploys(run.site, await targetsOf(run)),
  cold: (run) => coldOver(run.flags.unthrottled ? LINKS.loopback : LINKS.phone, run),
  element: ownMeasure(element),
  typed,
  misspelt: ownMeasure(misspelt),
  broad: ownMeasure(broad),
  blocking: ownMeasure(blocking),
};
