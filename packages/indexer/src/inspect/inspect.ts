/** Says what a build makes of one page, for `sitesift inspect`. Nothing of this is written to a bundle. */
import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BuildError, type Problem } from '../common/errors.js';
import { restore } from '../invert/batch.js';
import { transformPage } from '../invert/transform.js';
import type { Options } from '../options/options.js';
import type { Collection } from '../sources/collect/collection.js';
import type { Entry } from '../sources/collect/entry.js';
import { Lookup } from '../sources/data/lookup.js';
import { verdictOf } from '../sources/data/verdict.js';
import { readText } from '../sources/files/decode.js';
import { isMarkdownFile } from '../sources/markdown/extensions.js';
import type { Page, Skipped } from '../sources/page.js';
import type { Selection } from '../survey/select.js';
import { type Candidate, findExact, findNearest, namesIn } from './match.js';

/** What became of a page. */
export type Finding =
  | ({ outcome: 'indexed'; page: Page; language: string; otherLanguages: string[] } & Candidate)
  | ({ outcome: 'skipped' } & Skipped & Candidate)
  /** It was read, but the build failed. */
  | ({ outcome: 'failed' } & Candidate)
  /** The file is there, and the build passed over it. */
  | { outcome: 'unread'; file: string }
  /** `unplaced` names the files and records that were skipped before their URLs were known. */
  | { outcome: 'missing'; similar: string[]; unplaced: string[] };

export interface Inspection {
  finding: Finding;
  /** No page has the address that was asked for, and this one ends alike. */
  isGuess: boolean;
  /** What stops the build, in any file. */
  problems: Problem[];
  /** About this page. */
  warnings: Problem[];
}

/** What inspecting needs of an indexer. */
export interface Inspected {
  collection: Collection;
  options: Options;
  /** Reads what is waiting, and selects the pages as a build does. */
  prepare(): Promise<Selection>;
}

/** A page that an integration kept from the indexer. */
export type LeftOut = Candidate & Skipped;

/** With this variable set to a `Request` as JSON, every build also answers it. */
export const REQUEST_VARIABLE = 'SITESIFT_INSPECT';

export interface Request {
  page: string;
  /** The file to which each build adds its `Inspection`, as a line of JSON. */
  answers: string;
}

/** Lets `sitesift inspect --run` ask an indexer that runs inside a generator, with all that the generator knows. */
export async function answerRequest(indexer: Inspected): Promise<void> {
  const request = process.env[REQUEST_VARIABLE];
  if (!request) return;
  const { page, answers }: Request = JSON.parse(request);
  appendFileSync(answers, `${JSON.stringify(await inspectPage(page, indexer))}\n`);
}

export async function inspectPage(
  wanted: string,
  indexer: Inspected,
  leftOut: LeftOut[] = [],
): Promise<Inspection> {
  let selection: Selection | undefined;
  let problems: Problem[] = [];
  try {
    selection = await indexer.prepare();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems = error.problems;
  }

  const candidates: (Entry | LeftOut)[] = [...indexer.collection.entries.values(), ...leftOut];
  const answer = (finding: Finding, isGuess = false): Inspection => {
    const warnings =
      selection?.warnings.filter(({ file }) => 'file' in finding && file === finding.file) ?? [];
    return { finding, isGuess, problems, warnings };
  };
  const describe = (found: Entry | LeftOut): Finding =>
    'skipped' in found ? { outcome: 'skipped', ...found } : findingOf(found, selection, indexer);

  const exact = findExact(wanted, candidates);
  if (exact) return answer(describe(exact));
  const unread = unreadFile(wanted, indexer.collection, candidates);
  if (unread) return answer({ outcome: 'unread', file: unread });
  const nearest = findNearest(wanted, candidates);
  // A generator may publish a draft, and then it is indexed.
  const verdict = await verdictOfSource(wanted, nearest.length === 1, indexer.options);
  if (verdict) return answer({ outcome: 'skipped', file: wanted, ...verdict });
  if (nearest.length === 1) return answer(describe(nearest[0]), true);
  const similar = nearest.map(({ file, url }) => url ?? file);
  const unplaced = candidates.filter(({ url }) => url === undefined).map(({ file }) => file);
  return answer({ outcome: 'missing', similar, unplaced });
}

function findingOf(
  entry: Entry,
  selection: Selection | undefined,
  { collection, options }: Inspected,
): Finding {
  const { file, url } = entry;
  for (const [language, pages, host = language] of selection?.languages ?? []) {
    const selected = pages.find((page) => page.file === file && page.url === url);
    if (!selected || !selection) continue;
    const bytes = selected.spooled && collection.spool.get(selected.spooled);
    const read = restore({ ...selected, bytes }, selection.profile);
    const page = options.transformText ? transformPage(read, file, options.transformText) : read;
    const searched = selection.languages.map(([each, , itsHost]) => itsHost ?? each);
    const otherLanguages = [...new Set(searched)].filter((each) => each !== host);
    return { outcome: 'indexed', file, url, page, language, otherLanguages };
  }
  const own: Partial<Skipped> | undefined = entry.details?.skipped ? entry.details : entry.read;
  const skipped = selection?.skipped.find((each) => each.file === file)?.reason ?? own?.skipped;
  if (!skipped) return { outcome: 'failed', file, url };
  const canonical = entry.read?.stored?.clues?.canonical;
  const because =
    skipped === 'duplicate' && canonical && findExact(canonical, [entry]) === undefined
      ? `its canonical link names ${canonical}`
      : own?.because;
  return { outcome: 'skipped', file, url, skipped, because };
}

const isFile = (path: string) => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** The file for a page in one of the folders that were read, if the walk did not list it. */
function unreadFile(wanted: string, collection: Collection, candidates: Candidate[]): string | undefined {
  const endings = ['', '.html', '/index.html', '.md', '.mdx', '/index.md', '/_index.md'];
  const folders = [...collection.warnings.keys()];
  const names = namesIn(wanted);
  return folders
    .flatMap((folder) => {
      // The path may start at the folder, or with it.
      const own = namesIn(folder);
      const inside = own.every((name, at) => name === names[at]) ? names.slice(own.length) : names;
      return endings.map((ending) => join(folder, ...inside) + ending);
    })
    .find((file) => isFile(file) && !candidates.some((each) => join(each.file) === join(file)));
}

/** What a Markdown file's own front matter says, where the site was read and not its sources. */
async function verdictOfSource(
  file: string,
  isBuilt: boolean,
  { fields }: Options,
): Promise<Skipped | undefined> {
  if (!isMarkdownFile(file) || !isFile(file)) return undefined;
  const { readFrontMatter } = await import('../sources/markdown/front-matter.js');
  const { data } = readFrontMatter(readText(file, 'text'), file);
  return verdictOf(new Lookup(data), isBuilt, () => {}, fields);
}
