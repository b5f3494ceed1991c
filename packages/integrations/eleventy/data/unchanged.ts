import type { PageDetails } from '../../../indexer/src/index.js';
import type { Cascade, Data } from '../host.js';

/** By cascade, which an incremental build keeps for each template that was not edited. */
export type Remembered = WeakMap<Cascade, { inputs: unknown[]; details: PageDetails }>;

const SHORT_LIST = 20;

/** Eleventy computes data anew in every build, and into the same objects, so a change inside one is unseen. */
function hasComputedObject(cascade: Cascade): boolean {
  const keys = [cascade.eleventyComputed, cascade.buildawesomeComputed].flatMap((data) =>
    Object.keys(data ?? {}),
  );
  // I18nPlugin computes `page.lang`, which the page's data holds a copy of.
  return keys.some((key) => key !== 'page' && [cascade[key]].flat().some((value) => value instanceof Object));
}

/**
 * Gives the very details that a page had in the last build if its data and `labels` are as they were, and
 * otherwise new ones. Details that are the same object need not be read again, which is most of a rebuild.
 */
export function reuseDetails(
  remembered: Remembered,
  { cascade, data }: { cascade: Cascade; data: Data },
  labels: unknown[],
  make: () => PageDetails,
): PageDetails {
  if (hasComputedObject(cascade)) return make();
  const inputs = [...labels];
  for (const [key, value] of Object.entries(data)) {
    // A long list is site-wide data, which is the same object until it changes. A short one may be a fresh copy.
    inputs.push(key, ...(Array.isArray(value) && value.length <= SHORT_LIST ? value : [value]));
  }
  const last = remembered.get(cascade);
  if (last?.inputs.length === inputs.length && last.inputs.every((value, at) => value === inputs[at])) {
    return last.details;
  }
  const details = make();
  remembered.set(cascade, { inputs, details });
  return details;
}
