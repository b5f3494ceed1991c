/** Tells the pages that mention a subject without being the place to read about it. */
import { PageKind } from '../../../client/src/face/format.js';
import { SURVEY } from '../../../client/src/face/ranking.js';
import type { Traits } from './traits.js';

const NOTES = [
  "change[-_ ]?logs?|release[-_ ]?notes?|relnotes|what['’]?s[-_ ]?new|version[-_ ]history",
  'versionshinweise|änderungsprotokoll|notes de version|notas de (?:la )?vers|note di rilascio',
  'список изменений|リリースノート|変更履歴|更新日志|更新日誌|릴리스 노트',
].join('|');
const NOTES_IN_TITLE = new RegExp(NOTES, 'i');
/** "Releases" and "changes" have other meanings, so they count only at a URL's end or before a version. */
const NOTES_IN_URL = new RegExp(
  `/(?:(?:${NOTES})(?:[-_./]|$)|(?:releases?|changes)(?:[-_/]v?\\d|/?$|\\.html?$))`,
  'i',
);
const PRINT_IN_URL = /[/_.?-]print(?:able|view|_page)?(?:\.html?$|[/=]|$)/i;

/** `typical` is the median length of the pages that are linked to: where all pages are short, none is a stub. */
export function kindOf(
  url: string,
  { title, length, links }: Traits,
  votes: number,
  typical: number,
): PageKind {
  if (NOTES_IN_URL.test(url) || NOTES_IN_TITLE.test(title)) return PageKind.ReleaseNotes;
  // A page that is about printing, or that is short and still wanted, has links to it from other pages' text.
  if (votes) return PageKind.Plain;
  if (PRINT_IN_URL.test(url)) return PageKind.Print;
  const longestStub = Math.min(SURVEY.stubLength, links ? typical : typical * SURVEY.stubShare);
  return length < longestStub ? PageKind.Stub : PageKind.Plain;
}
