/**
 * Follows one bundle across redeploys, whatever caches lie between it and the visitor.
 *
 * The first manifest is whichever comes soonest, and may be stale. Two things correct it. `check` asks the
 * origin for the current build, beside the first query. `recover` looks for another manifest when a file is
 * missing, which also gets past a cache that ignores query strings.
 */
import { SearchError } from '../../format/error.js';
import { FORMAT_VERSION } from '../../format/file.js';
import { BUILD_FILE, SPARE_MANIFESTS } from '../../format/fixed-files.js';
import { MANIFEST_FILE, type Manifest } from '../../format/manifest.js';
import { type Bundle, type BundleSource, type Loaders, openBundle } from './bundle.js';
import type { Freshness } from './download.js';
import { type Files, isMissing } from './files.js';

type Address = [path: string, freshness: Freshness];

const REVALIDATED: Address = [MANIFEST_FILE, 'no-cache'];
const FROM_ORIGIN: Address = [MANIFEST_FILE, 'bypass'];
/** The likeliest to be current first. The second is for a host that refuses query strings. */
const EVERY_MANIFEST = [
  FROM_ORIGIN,
  REVALIDATED,
  ...SPARE_MANIFESTS.map((path): Address => [path, 'no-cache']),
];

/** Swallows a failure, unless it says that the bundle needs a newer engine. */
function unlessNewerFormat(error: unknown): undefined {
  if (error instanceof SearchError && error.code === 'version') throw error;
}

export class LiveBundle {
  /** Set by `open`. */
  current!: Bundle;
  /** Builds that were found to lack files. A cache may go on naming them. */
  private readonly gone = new Set<string>();
  /** Whether the host has yet to be asked for the manifest. */
  private isBuiltIn = false;

  constructor(
    readonly source: BundleSource,
    private readonly files: Files,
    private readonly loaders: Loaders,
  ) {}

  /** `builtIn` is the manifest that came inside the engine's script, which saves a round trip. */
  async open(builtIn?: Manifest): Promise<void> {
    this.isBuiltIn = !!builtIn;
    this.current = await (builtIn ? this.decode(builtIn, FORMAT_VERSION) : this.readManifest(REVALIDATED));
  }

  /** Moves to the build that the host has now. `isJustOpened` spares a second request for the manifest. */
  async check(isJustOpened: boolean): Promise<void> {
    const before = this.current;
    const announced = await this.readAnnouncedBuild();
    if (announced === before.manifest.build) return;
    if (!announced && isJustOpened && !this.isBuiltIn) return;
    const found = await this.readManifest(announced ? FROM_ORIGIN : REVALIDATED).catch(unlessNewerFormat);
    if (!found || this.current !== before) return;
    // When the two files disagree, one of them is stale, and there is no telling which.
    const { build } = found.manifest;
    if (build === (announced ?? build) && !this.gone.has(build)) this.current = found;
  }

  /** After `error` in a file of `failed`, moves to a build that is not among `tried`. Gives whether there is one. */
  async recover(failed: Bundle, error: SearchError, tried: Set<string>): Promise<boolean> {
    tried.add(failed.manifest.build);
    if (!tried.has(this.current.manifest.build)) return true;
    // A spare serves once for each cache, so none is spent on a host that is merely down.
    for (const address of isMissing(error) ? EVERY_MANIFEST : [FROM_ORIGIN]) {
      const found = await this.readManifest(address).catch(unlessNewerFormat);
      if (!found || tried.has(found.manifest.build)) continue;
      this.gone.add(failed.manifest.build);
      this.current = found;
      return true;
    }
    return false;
  }

  /** None for a bundle of format 1, for one on disk, where nothing is cached, or when the request fails. */
  private async readAnnouncedBuild(): Promise<string | undefined> {
    const { folder } = this.source;
    if (this.current.format === 1 || folder.startsWith('file:')) return undefined;
    return (await this.files.read(folder + BUILD_FILE, String, 'bypass').catch(unlessNewerFormat))?.value;
  }

  private async readManifest([path, freshness]: Address): Promise<Bundle> {
    return (await this.files.read(this.source.folder + path, this.decode, freshness)).value;
  }

  /** Gives the current bundle again if the build is the same, with all that it has loaded. */
  private readonly decode = async (stored: unknown, format: number): Promise<Bundle> => {
    const bundle = await openBundle(this.source, this.files, this.loaders, stored, format);
    return bundle.manifest.build === this.current?.manifest.build ? this.current : bundle;
  };
}
