/** A term's postings without their positions, as a table that is quick to run through. */
import { PostingReader } from '../../format/postings.js';
import type { TermMatch } from '../plan/lookup.js';

/** The numbers that a directory has for each posting. The last two are its offsets in the postings and moved positions. */
export enum Row {
  Id,
  Field,
  Count,
  FirstPlace,
  Start,
  MovedStart,
  Size,
}

/** No posting has fewer bytes. */
const LEAST_POSTING = 3;
/** A common term has hundreds of rows between those of two wanted pages, so they are passed 16 at a time. */
const LEAP = 16 * Row.Size;

/** Each keystroke wants much the same terms. A directory lasts as long as its term's file is cached. */
const directories = new WeakMap<Uint8Array, Int32Array>();

/** Gives how many numbers it wrote. */
function fill(rows: Int32Array, posting: PostingReader): number {
  for (let row = 0; ; row += Row.Size) {
    rows[row + Row.Start] = posting.at;
    rows[row + Row.MovedStart] = posting.moved?.at ?? 0;
    if (!posting.next()) return row;
    rows[row + Row.Id] = posting.page;
    rows[row + Row.Field] = posting.field;
    rows[row + Row.Count] = posting.count;
    rows[row + Row.FirstPlace] = posting.places[0];
  }
}

export function directoryOf({ postings, moved }: TermMatch): Int32Array {
  let directory = directories.get(moved ?? postings);
  if (!directory) {
    const rows = new Int32Array(Row.Size * Math.ceil(postings.length / LEAST_POSTING + 1));
    directory = rows.slice(0, fill(rows, new PostingReader(postings, moved)));
    directories.set(moved ?? postings, directory);
  }
  return directory;
}

/** Visits the rows of the pages with these ascending ids. */
export function forEachRow(rows: Int32Array, ids: number[], visit: (row: number) => void): void {
  for (let at = 0, row = 0; at < ids.length && row < rows.length; at++) {
    const id = ids[at];
    while (row + LEAP < rows.length && rows[row + LEAP + Row.Id] < id) row += LEAP;
    for (; row < rows.length && rows[row + Row.Id] <= id; row += Row.Size) {
      if (rows[row + Row.Id] === id) visit(row);
    }
  }
}
