/** The bundles of a Hugo site: one, or one for each role, version and host. */
import { join, relative, resolve } from 'node:path';
import { BuildError, type Problem } from '../../../indexer/src/index.js';
import { Feeder, type HugoSettings, HugoSite, type Part } from '../../hugo/index.js';
import { baseFrom, DEFAULT_FOLDER, urlPathInside } from '../../shared/bundle-place.js';
import { describeSkipped } from '../../shared/summary.js';
import type { Args } from '../args.js';
import { Builder } from '../build.js';
import type { BuildOptions } from '../options.js';
import { isBundle } from '../paths.js';
import { printWarnings } from '../summary.js';
import { print, styled } from '../terminal.js';

const NO_PROJECT =
  'No Hugo project was found, so front matter was not checked for pages that opt out. Name it with --source.';
const LEFT_OVER =
  'is a bundle from an earlier build, and may hold the pages of every role. Delete it: each role now has its own';

interface Bundle {
  builder: Builder;
  feeder: Feeder;
  /** The feeder's count of changes when the bundle was last written. */
  writtenAt?: number;
}

export class HugoBundles {
  private readonly site: HugoSite;
  /** By folder. */
  private readonly bundles = new Map<string, Bundle>();
  /** Whether the last build read a listing that our partial did not write. */
  hasForeignListing = false;

  constructor(
    private readonly args: Args,
    private readonly publicDir: string,
    private readonly settings: HugoSettings & { options: BuildOptions },
  ) {
    this.site = new HugoSite(publicDir, settings);
  }

  /** Writes each bundle whose pages have changed. `changed` holds the files that Hugo wrote, where they are known. */
  async build(changed?: string[], started = 0): Promise<void> {
    const { parts, warnings, needsProject } = await this.site.read(changed);
    const isFirst = this.bundles.size === 0;
    this.hasForeignListing = needsProject;
    const { out } = this.settings.options;
    const hasLeftOver = isBundle(out) && !parts.some((part) => this.optionsFor(part).out === out);
    const shared = hasLeftOver ? [...warnings, { file: out, cause: LEFT_OVER }] : warnings;

    const empty: Problem[] = [];
    for (const [at, part] of parts.entries()) {
      empty.push(...(await this.buildPart(part, { warnings: at === 0 ? shared : [], started })));
    }
    if (empty.length === parts.length) throw new BuildError(empty);
    if (isFirst) printWarnings(empty, true);
    if (isFirst && needsProject && !this.settings.project && !this.args.has('quiet'))
      print(styled('dim', NO_PROJECT));
  }

  /** Whether a folder is a bundle's, or inside one. A bundle at the top of the site owns only its hidden folders. */
  holds(folder: string): boolean {
    const site = resolve(this.publicDir);
    return [this.settings.options.out, ...this.bundles.keys()].some((out) => {
      const inside = urlPathInside(out, folder);
      return urlPathInside(out, site) === undefined ? inside !== undefined : inside?.startsWith('.');
    });
  }

  async close(): Promise<void> {
    for (const { builder } of this.bundles.values()) await builder.indexer.close();
  }

  /** A part's bundle lies in its folder as the only one would in the site: `member/sitesift/`. */
  private optionsFor({ siteDir, root }: Part): BuildOptions {
    const { options, isLive } = this.settings;
    const { publicDir } = this;
    const isInSite = urlPathInside(publicDir, options.out) !== undefined;
    const out = isInSite
      ? resolve(siteDir, root, relative(publicDir, options.out))
      : resolve(options.out, relative(publicDir, siteDir), root);
    // The indexer gets single pages, and so cannot tell how deep in the site the bundle lies.
    // One that is written elsewhere is taken to be served one folder below the site's top.
    const base = isInSite
      ? baseFrom(urlPathInside(siteDir, out) ?? '')
      : baseFrom(`${root}${DEFAULT_FOLDER}`);
    return { ...options, out, base: options.base ?? base, buildOnce: !isLive };
  }

  /** Gives a problem if the part has no page to index. */
  private async buildPart(part: Part, notes: { warnings: Problem[]; started: number }): Promise<Problem[]> {
    const options = this.optionsFor(part);
    let bundle = this.bundles.get(options.out);
    if (!bundle) {
      const builder = new Builder(this.args, options);
      bundle = { builder, feeder: new Feeder(builder.indexer, options) };
      this.bundles.set(options.out, bundle);
    }
    const { builder, feeder } = bundle;
    const { pages, changes, skipped, ...fed } = await builder.showingProgress(() => feeder.feed(part));
    const warnings = [...notes.warnings, ...fed.warnings];
    if (pages === 0) {
      const why = skipped.length > 0 ? describeSkipped(skipped) : 'Do "include" and "exclude" leave any?';
      builder.warn(warnings);
      return [{ file: join(part.siteDir, part.root), cause: `no pages to index. ${why}` }];
    }
    const read = bundle.writtenAt === undefined ? undefined : changes - bundle.writtenAt;
    if (read === 0 && isBundle(options.out)) builder.warn(warnings);
    else await builder.write({ warnings, skipped, read, started: notes.started });
    bundle.writtenAt = changes;
    return [];
  }
}
