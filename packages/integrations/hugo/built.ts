import { createHash } from 'node:crypto';
import { decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';
import { BuildError, type Problem } from '../../indexer/src/common/errors.js';
import type { Options } from '../../indexer/src/options/options.js';
import { readText } from '../../indexer/src/sources/files/decode.js';
import { cleanText } from '../../indexer/src/sources/files/text.js';
import { urlFromPath } from '../../indexer/src/sources/files/url.js';
import type { FoundFile } from '../../indexer/src/sources/files/walk.js';
import {
  type Draft,
  finishHtml,
  readHtml,
  type SiteProfile,
  surveySite,
} from '../../indexer/src/sources/html/index.js';
import { isSkipped, type Page, type Skipped } from '../../indexer/src/sources/page.js';

/** The HTML page that Hugo built for an entry of its JSON. */
export interface BuiltPage {
  page: Page;
  /** Where the owner keeps some of the page out of search: all of its text nodes, that part included. */
  allText?: string[];
}

export interface BuiltFile extends FoundFile {
  url: string;
}

/** A page is finished only when asked for, since an edit leaves most pages with the `hash` that they had. */
export type ReadPage = Skipped | { hash: string; finish(title: string): BuiltPage };

interface Reading {
  stamp: string;
  hash: string;
  result: ReturnType<typeof readHtml>;
  allText?: string[];
}

const EXCLUDING_ATTRIBUTE = /\sdata-(search|pagefind)-(ignore|body)\b/i;

/** The same for every way to write one page's URL. */
export const spelling = (url: string) =>
  url
    .replace(/[?#].*/, '')
    .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/\/(index\.html?)?$/i, '')
    .normalize();

/** Gives a function that finds the HTML file which a URL leads to. */
export function builtFileFinder(files: FoundFile[]): (url: string) => BuiltFile | undefined {
  const pages = files.filter(({ path }) => /\.html?$/i.test(path));
  const built = pages.map((file) => ({ ...file, url: urlFromPath(file.path) }));
  const byUrl = new Map(built.map((file) => [spelling(file.url), file]));
  return (url) => byUrl.get(spelling(url));
}

const stampOf = ({ size, mtimeMs }: FoundFile) => `${size} ${mtimeMs}`;

function textNodes(html: string): string[] {
  const nodes = [''];
  const cut = () => nodes.push('');
  const ontext = (text: string) => {
    nodes[nodes.length - 1] += text;
  };
  new Parser({ ontext, onopentagname: cut, onclosetag: cut }).end(html);
  return nodes.map(cleanText).filter(Boolean);
}

/** Under another title, the heading that the reader would take for the page's own stays a section. */
function finishAs(title: string, draft: Draft, profile: SiteProfile): Page {
  const page = finishHtml(draft, profile);
  if (!title || page.title === cleanText(decodeHTMLStrict(title))) return page;
  return finishHtml({ ...draft, details: { ...draft.details, title: cleanText(title) } }, profile);
}

/** Reads built pages, and on later calls only those whose files have changed. */
export class BuiltPages {
  private readings = new Map<string, Reading>();

  constructor(private readonly options: Options) {}

  /** Gives the pages by file. */
  read(files: BuiltFile[], problems: Problem[]): Map<string, ReadPage> {
    const last = this.readings;
    this.readings = new Map();
    for (const file of files) {
      const known = last.get(file.file);
      try {
        this.readings.set(file.file, known?.stamp === stampOf(file) ? known : this.readFile(file, known));
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        problems.push(...error.problems);
      }
    }

    const pages = new Map<string, ReadPage>();
    const drafts = [...this.readings].flatMap(([file, { result, allText, hash }]) => {
      if (!isSkipped(result)) return { file, allText, hash, ...result };
      pages.set(file, result);
      return [];
    });
    const { profile, skipped } = surveySite(drafts.map(({ clues }) => clues));
    for (const [index, { file, draft, allText, hash }] of drafts.entries()) {
      const reason = skipped.get(index);
      const finish = (title: string) => ({ page: finishAs(title, draft, profile), allText });
      pages.set(file, reason ? { skipped: reason } : { hash, finish });
    }
    return pages;
  }

  private readFile(built: BuiltFile, known: Reading | undefined): Reading {
    const { options } = this;
    const html = readText(built.file, 'html');
    const hash = createHash('sha1').update(html).digest('base64');
    // Hugo also rewrites pages that have not changed.
    if (known?.hash === hash) return { ...known, stamp: stampOf(built) };
    const excludes =
      options.rootSelector || options.excludeSelectors?.length || EXCLUDING_ATTRIBUTE.test(html);
    return {
      stamp: stampOf(built),
      hash,
      result: readHtml(html, { url: built.url, file: built.file, options }),
      allText: excludes ? textNodes(html) : undefined,
    };
  }
}
