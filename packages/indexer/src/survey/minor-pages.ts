/** Tells the pages that mention a subject without explaining it. */
import { PageKind } from '../../../client/src/format/page-ranks.js';
import { SURVEY } from '../../../client/src/search/score/constants.js';
import type { Traits } from './traits.js';

const NOTES =
  "change[-_ ]?logs?|release[-_ ]?notes?|relnotes|releases|what['’]?s[-_ ]?new|version[-_ ]history";
const NOTES_IN_URL = new RegExp(`/(?:${NOTES}|changes|release[-_/]v?\\d[^/]*)(?:[-_./]|$)`, 'i');
const NOTES_IN_TITLE = new RegExp(`\\b(?:${NOTES})\\b`, 'i');

/** `typical` is the median length of the pages that are linked to: where all pages are short, none is a stub. */
export function kindOf(
  url: string,
  { title, length, links }: Traits,
  votes: number,
  typical: number,
): PageKind {
  if (NOTES_IN_URL.test(url) || NOTES_IN_TITLE.test(title)) return PageKind.ReleaseNotes;
  const longest = Math.min(SURVEY.stubLength, links ? typical : typical * SURVEY.stubShare);
  return !votes && length < longest ? PageKind.Stub : PageKind.Plain;
}
