import { existsSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BuildError, type Problem } from '../../../indexer/src/common/errors.js';
import { textsOf } from '../../../indexer/src/sources/data/values.js';
import { safeUrl } from '../../../indexer/src/sources/files/url.js';
import { splitPath } from '../../../indexer/src/sources/markdown/address.js';
import { isUnrendered } from '../../../indexer/src/sources/markdown/inherited.js';
import { type Base, resolveAddress } from '../address.js';
import { spelling } from '../built.js';
import type { ListedPage } from '../listed.js';
import { askPermalinks, ORIGIN } from './ask.js';
import { Content, type ContentPage, unread } from './content.js';

interface Output {
  /** By URL. */
  pages: Map<string, ListedPage[]>;
  publicDir: string;
  base: Base;
  isBuilt(url: string): boolean;
}

const UNMATCHED =
  'opts out of search, but its URL was not found, so it may be in the bundle. Leave it out with --exclude, or have Hugo do so with the template from "sitesift hugo --init"';

const titleOf = ({ data }: ContentPage) => textsOf(data.get('title')).join(' ');

/** Templates put titles through `markdownify` and the like, so only their letters are compared. */
const plain = (title: string) =>
  title
    .normalize()
    .toLowerCase()
    .replace(/&#?\w+;|<[^>]*>|[^\p{L}\p{N}]/gu, '');

/** Where Hugo puts a page when no `permalinks` setting says otherwise, the likeliest place first. */
function usualUrls({ path, data, home }: ContentPage): string[] {
  const { folders, name } = splitPath(path);
  const [[url], [slug]] = [textsOf(data.get('url')), textsOf(data.get('slug'))];
  const segments = /^_?index$/.test(name) ? folders : [...folders, name];
  if (slug && name !== '_index') segments.splice(-1, 1, slug);
  const cased = segments
    .join('/')
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{N}\p{M}/._~+@-]/gu, '');
  const paths = url ? [url] : [cased.toLowerCase(), cased].flatMap((each) => [each, `${each}.html`]);
  return paths.map((each) => (each.startsWith('/') ? each : home + each));
}

/** The URLs that Hugo or the front matter gives for a page, as a `Page` would hold them. */
function statedUrls({ baseUrl, data, file }: ContentPage, permalinks: string[], base: Base): string[] {
  const root = (baseUrl ?? ORIGIN).replace(/\/$/, '');
  return [...permalinks, ...textsOf(data.get('externalUrl'))]
    .filter((url) => safeUrl(url))
    .map((url) => (url.startsWith(`${root}/`) ? url.slice(root.length) : resolveAddress(url, base, file)));
}

/** Finds the pages of a theme's JSON that opt out of search, which only the project's content can tell. */
export class OptOuts {
  private readonly project: string;
  private readonly content: Content;
  private asked?: { about: string; permalinks?: Map<string, string[]> };

  constructor(project: string) {
    // Hugo names files by their real paths.
    this.project = realpathSync(project);
    this.content = new Content(this.project);
  }

  /** Gives the content file by the URL of each listed page that opts out. */
  async find(output: Output, warnings: Problem[]): Promise<Map<string, string>> {
    try {
      return await this.match(await this.content.optedOut(warnings), output, warnings);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      warnings.push(...unread(error));
      return new Map();
    }
  }

  private async match(optedOut: ContentPage[], output: Output, warnings: Problem[]) {
    const { pages, publicDir, base, isBuilt } = output;
    const found = new Map<string, string>();
    if (optedOut.length === 0) return found;
    const permalinks = await this.permalinks(optedOut, [...pages.keys()]);
    const listed = new Map([...pages.values()].map(([page]) => [spelling(page.url), page]));
    const exists = (url: string) => listed.has(spelling(url)) || isBuilt(url);
    const titles = new Set([...listed.values()].map(({ entry }) => plain(entry.title)));
    // Languages with hosts of their own are built side by side, each in the folder of its name.
    const isOfOtherSite = (language: string) =>
      basename(resolve(publicDir)) !== language && existsSync(join(publicDir, '..', language));

    for (const page of optedOut) {
      const { file, data } = page;
      if (page.baseUrl && isOfOtherSite(page.language)) continue;
      const title = plain(titleOf(page));
      const given = permalinks?.get(file.normalize());
      const stated = statedUrls(page, given ?? [], base).filter(exists);
      // A guess must not take out another page that happens to lie there.
      const isItsOwn = (url: string) => {
        const other = listed.get(spelling(url));
        return other ? !title || plain(other.entry.title) === title : isBuilt(url);
      };
      const guess = given ? undefined : usualUrls(page).find(exists);
      const urls = guess && isItsOwn(guess) ? [...stated, guess] : stated;
      for (const url of urls) {
        const match = listed.get(spelling(url));
        if (match) found.set(match.url, file);
      }
      const hasAnswer = given || (permalinks && splitPath(page.path).name !== '_index');
      const mayBeUnbuilt = hasAnswer || data.get('draft') === true || isUnrendered(data);
      if (urls.length === 0 && (!mayBeUnbuilt || titles.has(title)))
        warnings.push({ file, cause: UNMATCHED });
    }
    return found;
  }

  /** Hugo reads the whole site to answer, so under `--watch` it is asked only when a URL may have changed. */
  private async permalinks(optedOut: ContentPage[], urls: string[]) {
    const about = JSON.stringify([
      optedOut.map(({ file, data }) => [file, data.first(['url', 'slug'])]),
      urls.sort(),
    ]);
    if (this.asked?.about !== about || !this.asked.permalinks) {
      this.asked = { about, permalinks: await askPermalinks(this.project) };
    }
    return this.asked.permalinks;
  }
}
