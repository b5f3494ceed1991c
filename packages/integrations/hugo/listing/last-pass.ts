/**
 * Many themes gather their listing in `.Scratch`, which the server of a current Hugo does not empty between rebuilds. Each
 * rebuild then adds a pass over all the pages, after their stale entries.
 */
import type { Entry } from './entry.js';

/**
 * Gives the last pass of entries that repeat themselves, and any others as they are. Read from the end, that pass has
 * nearly only new addresses, and earlier ones nearly only repeats. So it starts where the new ones lead by most.
 *
 * `earlier` are the file's entries when it was last read. They tell a page that has gone from the end of one pass from a
 * page that has come at the start of the next.
 */
export function lastPass(entries: Entry[], earlier: Entry[] = []): Entry[] {
  const hasGrown =
    earlier.length < entries.length && earlier.every(({ address }, at) => address === entries[at].address);
  const firstAdded = hasGrown ? earlier.length : 0;
  const urls = entries.map(({ address, externalUrl }) => address || externalUrl);
  const seen = new Set<string>();
  let [lead, most, start] = [0, 0, 0];
  for (let at = urls.length - 1; at >= 0; at--) {
    const url = urls[at];
    // A theme may list a page in parts, one after another.
    const isPart = url === urls[at + 1] && at + 1 !== firstAdded;
    if (url && !isPart) {
      if (seen.has(url)) lead--;
      else if (at >= firstAdded) lead++;
      seen.add(url);
    }
    if (lead >= most && at >= firstAdded) [most, start] = [lead, at];
  }
  // A few repeats are pages that share a URL.
  return most > 0 && lead <= most / 2 ? entries.slice(start) : entries;
}
