/** Keeps the bundles current while Hugo rebuilds the site. */
import { watchOutput } from '../../hugo/index.js';
import { oneAtATime } from '../../shared/turns.js';
import { printFailure } from '../failure.js';
import { printProblem } from '../terminal.js';
import type { HugoBundles } from './bundles.js';

/** A build may fail only because Hugo is halfway through a file, so a failure must last this long to be reported. */
const FAILURE_MS = 400;
/** The listing holds every page, so Hugo may write it well after an edited page. */
const LISTING_MS = 1500;

/** From 0.123 on, Hugo's server writes only the outputs that it thinks are being looked at. */
const NO_LISTING =
  'Hugo wrote pages but not its JSON. If a new page or title does not reach search, run "sitesift hugo --server", or "hugo server --disableFastRender"';

interface Following {
  json?: string[];
  /** Hugo was started by the owner, perhaps without the flag that has it rewrite a theme's listing. */
  mayLackListing: boolean;
}

/** A failed build leaves the last bundle in place, and the next save may mend it. Gives a function that stops. */
export function follow(publicDir: string, bundles: HugoBundles, { json, mayLackListing }: Following) {
  /** The files written since the last rebuild began, or `undefined` if any may have been. */
  let changed: string[] | undefined;
  let failure: NodeJS.Timeout | undefined;
  const rebuild = oneAtATime(async () => {
    const paths = changed;
    changed = [];
    clearTimeout(failure);
    try {
      await bundles.build(paths, performance.now());
    } catch (error) {
      failure = setTimeout(printFailure, FAILURE_MS, error);
    }
  });

  let shouldWarn = mayLackListing;
  let listingAt = -Infinity;
  let isWatching = false;
  function awaitListing(paths: string[] | undefined): void {
    const now = performance.now();
    if (!paths?.every((path) => /\.html?$/i.test(path))) listingAt = now;
    else if (shouldWarn && bundles.hasForeignListing) {
      const warn = () => {
        if (!shouldWarn || listingAt > now - FAILURE_MS) return;
        shouldWarn = false;
        printProblem('warning', { file: publicDir, cause: NO_LISTING });
      };
      setTimeout(warn, LISTING_MS).unref();
    }
  }

  let last = Promise.resolve();
  const unwatch = watchOutput(publicDir, {
    json,
    isOurs: (folder) => bundles.holds(folder),
    onError: printFailure,
    onChange(paths) {
      changed = changed && paths && [...changed, ...paths];
      // The first report only says that watching has begun, and is no sign that Hugo wrote its listing.
      if (isWatching) awaitListing(paths);
      isWatching = true;
      last = rebuild();
    },
  });
  return async () => {
    await unwatch();
    await last;
    clearTimeout(failure);
  };
}
