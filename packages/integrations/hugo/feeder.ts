/** Gives an indexer the pages of one bundle, and on later calls only those that changed. */

import { isSkipped } from '../../indexer/src/face/data.js';
import { readText } from '../../indexer/src/face/files.js';
import {
  BuildError,
  type Indexer,
  type IndexerOptions,
  type Problem,
  type SkipReason,
} from '../../indexer/src/index.js';
import { hashOf, LivePages, signatureOfBuilt } from '../shared/live-pages.js';
import { detailsOf, pageFromListing } from './details.js';
import type { ListedPage } from './listing/pages.js';
import { isPlainList, judgeLayoutText, lacksContent } from './own-text.js';
import type { Part, SkippedPage } from './plan.js';

/** The state of a page's file, and a hash of its data. It is not read again while they stay the same. */
type Version = [size: number | undefined, mtimeMs: number | undefined, data: string];

/** What became of a page when it was last read. */
interface Outcome {
  version: Version;
  /** A hash of the data and HTML that the indexer has it from. */
  source?: string;
  skipped?: SkipReason;
  warnings: Problem[];
}

export interface Fed {
  /** The number of pages that the indexer has. */
  pages: number;
  /** The number of pages that have been added, replaced or removed, over all calls. */
  changes: number;
  skipped: SkippedPage[];
  warnings: Problem[];
}

/** Hugo writes its JSON on one line, so the line alone would not say which page is meant. */
function placed(problem: Problem, { url, entry: { file, line } }: ListedPage): Problem {
  return problem.file === file ? { file, line, cause: `${url}: ${problem.cause}` } : problem;
}

export class Feeder {
  private readonly live: LivePages;
  private readonly dataHashes = new WeakMap<ListedPage, string>();
  private outcomes = new Map<string, Outcome>();

  constructor(
    private readonly indexer: Indexer,
    private readonly options: IndexerOptions,
  ) {
    this.live = new LivePages(indexer, options);
  }

  async feed(part: Part): Promise<Fed> {
    const before = this.outcomes;
    const [skipped, warnings, problems]: [SkippedPage[], Problem[], Problem[]] = [[...part.skipped], [], []];
    this.outcomes = new Map();
    for (const page of part.pages) {
      const { url, built } = page;
      const version: Version = [built?.found.size, built?.found.mtimeMs, this.dataHash(page, part)];
      try {
        let outcome = before.get(url);
        if (!outcome?.version.every((value, at) => value === version[at]))
          outcome = { version, ...(await this.read(page, part, outcome)) };
        this.outcomes.set(url, outcome);
        warnings.push(...outcome.warnings);
        if (outcome.skipped) skipped.push({ file: built?.found.file ?? url, url, reason: outcome.skipped });
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        problems.push(...error.problems.map((problem) => placed(problem, page)));
      }
    }
    this.live.keepOnly({ has: (url) => this.outcomes.has(url) && !this.outcomes.get(url)?.skipped });
    if (problems.length > 0) throw new BuildError(problems);
    const pages = part.pages.length - (skipped.length - part.skipped.length);
    return { pages, changes: this.live.changes, skipped, warnings };
  }

  private dataHash(page: ListedPage, { base }: Part): string {
    const { listing, entry, body } = page;
    let hash = this.dataHashes.get(page);
    if (!hash) {
      hash = hashOf(JSON.stringify([base.path, listing.language, entry.record, body]));
      this.dataHashes.set(page, hash);
    }
    return hash;
  }

  private async read(page: ListedPage, part: Part, last?: Outcome): Promise<Omit<Outcome, 'version'>> {
    const { url, built, entry } = page;
    const warnings: Problem[] = [];
    const warn = (problem: Problem) => warnings.push(placed(problem, page));
    const context = { base: part.base, fields: this.options.fields ?? {} };
    const data = this.dataHash(page, part);
    if (!built) {
      const made = pageFromListing(page, context, warn);
      if (isSkipped(made)) return { ...made, warnings };
      const file = `${entry.file} (${url})`;
      await this.live.setWith(url, { file, signature: data }, () => this.indexer.addPage(made, file));
      return { warnings };
    }

    if (lacksContent(page) && isPlainList(page)) return { skipped: 'list', warnings };
    const { file } = built.found;
    const html = readText(file, 'html', warn);
    const skipped = lacksContent(page) ? judgeLayoutText(page, html, part.pages, this.options) : undefined;
    if (skipped) return { skipped, warnings };
    // Hugo also rewrites pages that have not changed.
    const ofHtml = hashOf(html);
    const source = data + ofHtml;
    if (source === last?.source) return { source, warnings };
    // A theme's listing repeats each edit to the text, which by then was read from the page.
    const details = detailsOf(page, html, context);
    const signature = signatureOfBuilt(ofHtml, details, this.options);
    await this.live.setWith(url, { file, signature }, () =>
      this.indexer.addHtml({ url, file, html, ...details }),
    );
    return { source, warnings };
  }
}
