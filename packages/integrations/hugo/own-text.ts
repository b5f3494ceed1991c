/**
 * A page with no content in its file gets all of its text from its layout. That may be a glossary, which is
 * worth finding, or an archive or a search box, which are not. Only the built page can tell.
 */
import { decodeHTMLStrict } from 'entities';
import { isBlank, isSkipped, Lookup } from '../../indexer/src/face/data.js';
import { cleanText, readText } from '../../indexer/src/face/files.js';
import { finishHtml, readHtml, surveySite } from '../../indexer/src/face/readers.js';
import type { Options, SkipReason } from '../../indexer/src/index.js';
import type { ListedPage } from './listing/pages.js';
import { joined } from './listing/text.js';
import type { BuiltFile } from './output.js';

/** A list gives each page a title, a date and perhaps a summary, which Hugo cuts at 70 words. */
const CHARACTERS_PER_TEASER = 800;
/** Pages to compare with, to learn what the site's frame says where no element marks the content. */
const NEIGHBOURS = 8;

export function lacksContent({ listing, entry, body }: ListedPage): boolean {
  if (listing.partial) return entry.record.hasContent === false;
  return body !== undefined && joined(body).trim() === '';
}

/** A section that Hugo gives its usual list layout. It need not be read. */
export function isPlainList({ url, entry, listing }: ListedPage): boolean {
  const data = new Lookup(entry.record);
  return Boolean(
    listing.partial && url !== '/' && data.get('section') && data.get('hasChildren') && !data.get('layout'),
  );
}

/** The page's passages, without the site's frame. `undefined` where the indexer will skip it anyway. */
function passagesOf(
  built: BuiltFile,
  title: string,
  html: string,
  others: ListedPage[],
  options: Options,
): string[] | undefined {
  const read = ({ url, found }: BuiltFile, text = readText(found.file, 'html')) =>
    readHtml(text, { url, file: found.file, options });
  const own = read(built, html);
  if (isSkipped(own)) return own.skipped === 'empty' ? [] : undefined;
  const neighbours = (own.draft.unmarked ? others : [])
    .flatMap((page) => (page.built && page.built !== built ? page.built : []))
    .slice(0, NEIGHBOURS)
    .map((each) => read(each));
  const { profile } = surveySite([own, ...neighbours].flatMap((each) => (isSkipped(each) ? [] : each.clues)));
  // Without a title of its own, the page's first heading would be taken for one.
  own.draft.details.title ??= title || built.url;
  return finishHtml(own.draft, profile).content.map(({ text }) => text);
}

/** The number of other pages whose title the page shows, and to which it links. */
function countTeasers(page: ListedPage, passages: string[], html: string, pages: ListedPage[]): number {
  const lines = `\n${passages.join('\n')}\n`;
  const markup = html.toLowerCase();
  return pages.filter(({ url, entry: { title } }) => {
    const isShown = title && (lines.includes(`\n${title}`) || lines.includes(`${title}\n`));
    return isShown && url !== page.url && url !== '/' && markup.includes(url.slice(1).toLowerCase());
  }).length;
}

/** Whether any passage says more than the page's title, a link such as "RSS", or a label such as "Translations:". */
function saysAnything({ entry: { title, record } }: ListedPage, passages: string[], html: string): boolean {
  const links = [...html.matchAll(/<a\b[^>]*>(.*?)<\/a>/gis)].map(([, inner]) =>
    inner.replace(/<[^>]*>/g, ''),
  );
  const furniture = new Set([
    title,
    record.description,
    ...links.map((text) => cleanText(decodeHTMLStrict(text))),
  ]);
  return passages.some((text) => !furniture.has(text) && !/[:：]$/.test(text));
}

/** Gives the reason to skip a built page that lacks content, if there is one. `pages` are all of its bundle's. */
export function judgeLayoutText(
  page: ListedPage,
  html: string,
  pages: ListedPage[],
  options: Options,
): SkipReason | undefined {
  const data = new Lookup(page.entry.record);
  const [layout, hasChildren] = [data.get('layout'), data.get('hasChildren')];
  if (layout === 'search') return 'empty';
  const passages = page.built && passagesOf(page.built, page.entry.title, html, pages, options);
  if (!passages) return undefined;

  const teasers = countTeasers(page, passages, html, pages);
  if (teasers > 0 && (hasChildren || passages.join(' ').length <= teasers * CHARACTERS_PER_TEASER))
    return 'list';
  if (saysAnything(page, passages, html)) return undefined;
  if (hasChildren) return 'list';
  // A post that is only a picture can still be found by its title and tags. Hugo dates other pages in the year 1.
  const isPost =
    !isBlank(data.get('tags')) || (!layout && /^(?!0001)\S/.test(String(data.get('date') ?? '')));
  return isPost ? undefined : 'empty';
}
