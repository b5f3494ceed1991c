/** Decides which of the listed pages go into which bundle, and why each other page goes into none. */

import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathFilter, safeUrl } from '../../indexer/src/face/files.js';
import {
  BuildError,
  type Options,
  type Problem,
  type Report,
  type SkipReason,
} from '../../indexer/src/index.js';
import { optsOut } from '../shared/page-data.js';
import type { Base } from './listing/address.js';
import { type ListedPage, listPages } from './listing/pages.js';
import { type Listing, sha256 } from './listing/read.js';
import { findRoots, rootOf } from './listing/roots.js';
import { type SiteFiles, spelling } from './output.js';
import { guessOptOuts, URL_NOT_FOUND } from './project/guess.js';
import type { Answer } from './project/project.js';
import { chooseTwin } from './twins.js';
import { explainUnlisted, missingLanguages } from './unlisted.js';

export type SkippedPage = Report['skipped'][number] & { url: string };

/** The pages of one bundle. */
export interface Part {
  /** The folder that the site's URLs start from. */
  siteDir: string;
  /** The folder in it of this role and version, such as `member/`. It is empty for most sites. */
  root: string;
  base: Base;
  pages: ListedPage[];
  skipped: SkippedPage[];
}

interface Inputs {
  site: SiteFiles;
  listings: Listing[];
  base: Base;
  answer?: Answer;
  /** The listings that an earlier build left. */
  staleFiles: string[];
  options: Options;
}

/** What the project says of this site's pages. The keys are the spellings of their URLs. */
function consultProject({ site, answer }: Inputs, listed: ListedPage[], warnings: Problem[]) {
  // Languages with hosts of their own are built side by side, each in the folder of its name.
  const isHere = ({ host }: { host: string }) =>
    !host || basename(resolve(site.dir)) === host || !existsSync(join(site.dir, '..', host));
  const optedOut = guessOptOuts(answer?.guessed?.filter(isHere) ?? [], listed, site, warnings);
  const files = new Map<string, string[]>();
  const unrendered = new Set<string>();
  for (const { url, externalUrl, file, ...page } of answer?.known?.filter(isHere) ?? []) {
    const key = spelling(url);
    if (url && file) files.set(key, [...(files.get(key) ?? []), file]);
    if (url && !page.isRendered) unrendered.add(key);
    if (!page.optsOut) continue;
    for (const each of [url, safeUrl(externalUrl)]) if (each) optedOut.set(spelling(each), file);
    // Hugo was run with settings that we do not know of, and they moved the page.
    const isLost = page.isRendered && !page.isOptional && site.pages.length > 0 && !site.pageAt(url);
    if (isLost && file && !url.endsWith('.json')) warnings.push({ file, cause: URL_NOT_FOUND });
  }
  return { optedOut, files, unrendered };
}

function unbuiltWarnings(pages: ListedPage[], { base, site }: Inputs): Problem[] {
  const missing = pages.filter(({ url, built }) => !built && url.startsWith('/'));
  if (missing.length === 0) return [];
  const hint = base.isGuess ? ". If Hugo's baseURL has a path, give it with --base-url" : '';
  const cause = `has no built page for ${missing.length} of the JSON's URLs, such as ${missing[0].url}${hint}`;
  return [{ file: site.dir, cause }];
}

export function planParts(inputs: Inputs, problems: Problem[]): { parts: Part[]; warnings: Problem[] } {
  const { site, listings, base, answer, options } = inputs;
  const warnings: Problem[] = [];
  const roots = findRoots(
    listings,
    site,
    answer?.known?.map(({ root }) => root),
  );
  const rootOfListing = ({ file }: Listing) => rootOf(site.pathOfFile(file), roots);
  const claimed = [...new Set(listings.map(rootOfListing))].flatMap((root) => {
    const own = listings.filter((listing) => rootOfListing(listing) === root);
    return [...listPages(own, { base, site, problems, warnings }).values()].map((claims) => ({
      root,
      claims,
    }));
  });
  if (problems.length > 0) throw new BuildError(problems);

  const listed = claimed.flatMap(({ claims }) => claims);
  const project = consultProject(inputs, listed, warnings);
  const { takes } = pathFilter(options.include, options.exclude);
  const parts = new Map<string, Part>();
  function partOf(root: string): Part {
    if (!parts.has(root)) parts.set(root, { siteDir: site.dir, root, base, pages: [], skipped: [] });
    return parts.get(root) as Part;
  }

  function reasonToSkip(claims: ListedPage[]): SkipReason | undefined {
    const [{ url, built, listing, entry }] = claims;
    if (project.optedOut.has(spelling(url))) return 'opted-out';
    // Of two pages with one URL, the one that opts out may be the one that Hugo wrote last.
    if (
      listing.partial?.optedOut.size &&
      entry.address &&
      listing.partial.optedOut.has(sha256(entry.address))
    ) {
      warnings.push({
        file: built?.found.file ?? url,
        cause: 'is left out, since another page with the same URL opts out of search',
      });
      return 'opted-out';
    }
    if (claims.length > 1 && claims.some((claim) => optsOut(claim.entry.record))) return 'opted-out';
    const isDead =
      !built && url.startsWith('/') && (listing.partial || project.unrendered.has(spelling(url)));
    return isDead ? 'unbuilt' : undefined;
  }

  for (const { root, claims } of claimed) {
    const [{ url, built }] = claims;
    if (!takes(built ? site.pathOf(built.found) : url.slice(1).replace(/(?<=^|\/)$/, 'index.html'))) continue;
    const part = partOf(rootOf(url.slice(1), roots) || root);
    const reason = reasonToSkip(claims);
    const file = project.optedOut.get(spelling(url)) || built?.found.file || url;
    if (reason) part.skipped.push({ file, url, reason });
    else part.pages.push(chooseTwin(claims, project.files.get(spelling(url)), warnings));
  }
  const filled = [...parts.values()].filter(({ pages }) => pages.length > 0);
  if (listed.length === 0) {
    const cause = 'lists no pages. Hugo leaves out drafts, and pages dated in the future';
    throw new BuildError(listings.map(({ file }) => ({ file, cause })));
  }

  const isListed = new Set(listed.map(({ built }) => built));
  const unlisted = site.pages.filter((page) => !isListed.has(page) && takes(site.pathOf(page.found)));
  for (const page of explainUnlisted(unlisted, listings, project.optedOut)) {
    // Pages outside every listed root are reported with the first.
    (parts.get(rootOf(page.url.slice(1), roots)) ?? filled[0] ?? partOf('')).skipped.push(page);
  }
  warnings.push(
    // A disabled language has had its warning, for the listing that it left.
    ...missingLanguages(unlisted, listed, site).filter(
      ({ file }) => !inputs.staleFiles.some((stale) => dirname(stale) === dirname(file)),
    ),
    ...unbuiltWarnings(
      filled.flatMap(({ pages }) => pages),
      inputs,
    ),
  );
  const all = parts.size > 0 ? [...parts.values()] : [partOf('')];
  return { parts: all.sort((a, b) => (a.root < b.root ? -1 : 1)), warnings };
}
