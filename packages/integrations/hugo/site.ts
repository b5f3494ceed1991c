/** Reads Hugo's output, again and again under a dev server, and says which bundles it needs. */
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BuildError, type Options, type Problem } from '../../indexer/src/index.js';
import { type Base, findBase } from './listing/address.js';
import { findListings, hasOurName, isBroken, problemsIn } from './listing/find.js';
import { type Listing, ListingReader } from './listing/read.js';
import { findRoots, rootOf } from './listing/roots.js';
import { staleAmong } from './listing/stale.js';
import { OutputFolder, SiteFiles } from './output.js';
import { type Part, planParts } from './plan.js';
import type { HugoFlags } from './project/flags.js';
import { type Answer, Project } from './project/project.js';

export interface HugoSettings {
  /** The files that list the pages. Default: found in the folder. */
  json?: string[];
  /** Hugo's `baseURL`. Default: found from the output. */
  baseUrl?: string;
  /** The Hugo project, which tells which pages of a theme's listing opt out of search. */
  project?: string;
  /** The flags that Hugo was run with, and when it was started, where they are known. */
  flags?: HugoFlags;
  since?: number;
  isLive?: boolean;
  options?: Options;
}

export interface Plan {
  parts: Part[];
  warnings: Problem[];
  /** Some listing is not our partial's, so it knows nothing of the pages that opt out. */
  needsProject: boolean;
}

const STALE =
  "was left by an earlier build, and is ignored. Delete Hugo's output folder before you publish it";

const hostOf = ({ baseUrl, entries }: Listing) =>
  baseUrl ?? /^https?:\/\/[^/]+/.exec(entries[0]?.address)?.[0];

/** Our own listing is unreadable while Hugo writes it, which is no reason to ask the project, as that takes seconds. */
const isForeign = (listing: Listing) => !listing.partial && !(hasOurName(listing.file) && isBroken(listing));

const lacksFiles = ({ pages, skipped }: Part) =>
  pages.some(({ url, built }) => !built && url.startsWith('/')) ||
  skipped.some(({ reason }) => reason === 'unbuilt');

export class HugoSite {
  private readonly folder: OutputFolder;
  private readonly reader: ListingReader;
  private readonly project?: Project;
  /** `inputs` are the objects that the plan was made from. Each stays the same until it changes. */
  private last?: { inputs: unknown[]; plan: Plan };

  constructor(
    private readonly publicDir: string,
    private readonly settings: HugoSettings = {},
  ) {
    const { project, flags, isLive, options: { fields } = {} } = settings;
    this.folder = new OutputFolder(publicDir);
    this.reader = new ListingReader(publicDir, fields, isLive);
    if (project) this.project = new Project(project, { flags, fields, isLive });
  }

  /** `changed` holds the absolute paths that changed since the last call, where they are known. */
  async read(changed?: string[]): Promise<Plan> {
    this.reader.refresh(changed);
    await this.folder.refresh(changed);
    const { files } = this.folder.whole;
    const listings = this.listingsAmong(files);
    const hasForeign = listings.some(isForeign);
    const answer = hasForeign ? await this.project?.answer() : undefined;
    const inputs = [files, answer, ...listings];
    const { last } = this;
    const isSame =
      last?.inputs.length === inputs.length && inputs.every((input, at) => input === last.inputs[at]);
    // A plan that fell back on a theme's listing has more inputs than these, so it is made afresh.
    const fellBack = last?.plan.needsProject && !hasForeign;
    if (isSame && !fellBack) return last.plan;

    const plan: Plan = { parts: [], warnings: [...this.folder.warnings], needsProject: false };
    for (const site of this.sitesOf(listings)) await this.planSite(site, answer, plan);
    // The listing may name a new page before the watcher has noticed that page's folder.
    if (changed && files === last?.inputs[0] && plan.parts.some(lacksFiles)) return this.read();
    this.last = { inputs, plan };
    return plan;
  }

  private listingsAmong(files: SiteFiles['files']): Listing[] {
    const { publicDir, reader } = this;
    const { json = [] } = this.settings;
    if (json.length === 0) return findListings(publicDir, files, reader);
    const inPublic = (file: string) => !existsSync(file) && existsSync(join(publicDir, file));
    return json.map((file) => reader.read(inPublic(file) ? join(publicDir, file) : file));
  }

  /** Where each language has a host of its own, Hugo builds each into a folder of its name, and nothing at the top. */
  private sitesOf(listings: Listing[]): SiteFiles[] {
    const { files } = this.folder.whole;
    const atHome = listings.filter(({ file, languageName }) =>
      files.some((found) => found.file === file && found.path.startsWith(`${languageName}/`)),
    );
    const hasTop = files.some(({ path }) => path === 'index.html');
    if (hasTop || new Set(atHome.map(hostOf)).size < 2) return [this.folder.whole];
    return [...new Set(atHome.map(({ languageName }) => `${languageName}/`))].map((folder) => {
      const own = files.filter(({ path }) => path.startsWith(folder));
      return new SiteFiles(join(this.publicDir, folder), own, folder);
    });
  }

  /** Hugo copies what the partial publishes into the folder of every host, so each holds the others' listings too. */
  private listingsOf(site: SiteFiles, stale: Problem[]): Listing[] {
    const all = this.listingsAmong(
      site.files.filter(({ file }) => !stale.some((each) => each.file === file)),
    );
    const own = all.find(
      ({ partial, languageName }) => partial && languageName === basename(resolve(site.dir)),
    );
    return own ? all.filter(({ baseUrl }) => baseUrl === own.baseUrl) : all;
  }

  private baseOf(listings: Listing[], site: SiteFiles): Base {
    const declared = [...new Set(listings.flatMap(({ baseUrl }) => baseUrl ?? []))];
    if (declared.length > 1 && !this.settings.baseUrl) {
      const cause = `holds sites with different base URLs (${declared.join(', ')}). Delete the folder and run "hugo" again`;
      throw new BuildError({ file: site.dir, cause });
    }
    return findBase({
      addresses: listings.flatMap(({ entries }) => entries.map(({ address }) => address)),
      baseUrl: this.settings.baseUrl ?? declared[0],
      sitemap: site.fileAt('sitemap.xml')?.file,
      isBuilt: (url) => site.pageAt(url) !== undefined,
    });
  }

  private staleAmong(listings: Listing[], site: SiteFiles, answer: Answer | undefined): Listing[] {
    if (this.settings.json?.length) return [];
    const roots = findRoots(
      listings,
      site,
      answer?.known?.map(({ root }) => root),
    );
    return staleAmong(listings, {
      site,
      since: this.settings.since,
      askedUrls: answer?.known?.flatMap(({ url, isOptional }) => (isOptional || !url ? [] : url)),
      baseOf: (listing) => this.baseOf([listing], site),
      isApart: ({ file }) => rootOf(site.pathOfFile(file), roots) !== '',
    });
  }

  /** Leaves out the listings of earlier builds. Once ours are gone, a theme's may be found in their place. */
  private currentListings(site: SiteFiles, answer: Answer | undefined, stale: Problem[]): Listing[] {
    for (;;) {
      const listings = this.listingsOf(site, stale);
      const more = this.staleAmong(listings, site, answer);
      if (more.length === 0) return listings;
      stale.push(...more.map(({ file }) => ({ file, cause: STALE })));
    }
  }

  private async planSite(site: SiteFiles, asked: Answer | undefined, plan: Plan): Promise<void> {
    const stale: Problem[] = [];
    let listings: Listing[];
    try {
      listings = this.currentListings(site, asked, stale);
    } catch (error) {
      throw error instanceof BuildError ? new BuildError([...stale, ...error.problems]) : error;
    }
    const needsProject = listings.some(isForeign);
    const answer = needsProject ? (asked ?? (await this.project?.answer())) : undefined;
    const base = this.baseOf(listings, site);
    const { options = {} } = this.settings;
    const { parts, warnings } = planParts(
      { site, listings, base, answer, options, staleFiles: stale.map(({ file }) => file) },
      listings.flatMap(problemsIn),
    );
    plan.parts.push(...parts);
    plan.warnings.push(...stale, ...(answer?.warnings ?? []), ...warnings);
    plan.needsProject ||= needsProject;
  }
}
