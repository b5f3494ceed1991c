/** HTML files that Eleventy copies as they are, with no data and no transforms. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { stampOf } from '../shared/stamp.js';
import type { EleventyConfig } from './host.js';
import { hasHtmlName } from './html-files.js';
import { addLoaderToBytes, type Loader } from './loader.js';

export interface Copy {
  /** Not percent-encoded, and without the path prefix. */
  url: string;
  source: string;
  output: string;
}

export interface CopyContext {
  outputDir: string;
  /** `setServerPassthroughCopyBehavior('passthrough')` is in force: the dev server serves the sources. */
  isEmulated: boolean;
  isUnderVite: boolean;
}

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** All that lies in a folder, as paths with forward slashes. */
const contentsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/'));

/** Whether a copy is the owner's own file: the output folder is the input folder, or links to a part of it. */
function isSameEntry(source: string, output: string): boolean {
  const real = (file: string) => join(realpathSync(dirname(file)), basename(file));
  return existsSync(dirname(output)) && real(source) === real(output);
}

export class Copies {
  /** By URL. An incremental build reports only what it copied, so this adds up over builds. */
  private readonly sources = new Map<string, string>();
  /** The dev server's table of the sources that it serves in place of copies, by encoded URL. */
  private aliases: Record<string, string> = {};
  /** By output file: its stamp, or an emulated copy's source's, when it was last seen to. */
  private readonly finished = new Map<string, string | undefined>();

  constructor(eleventy: EleventyConfig) {
    eleventy.on('eleventy.passthrough', ({ map }) => {
      this.aliases = map;
      for (const [url, source] of Object.entries(map)) {
        // An emulated copy of a folder is reported as the folder.
        if (hasHtmlName(url) || source.endsWith('/')) this.sources.set(decodeURI(url), source);
      }
    });
  }

  /** The folders that are served whole, with those inside them. A page may appear in one with no build. */
  servedFolders(): string[] {
    return [...this.sources.values()].filter(isFolder).flatMap((folder) => [
      folder,
      ...contentsOf(folder)
        .map((path) => join(folder, path))
        .filter(isFolder),
    ]);
  }

  list({ outputDir, isUnderVite, isEmulated }: CopyContext): Copy[] {
    return [...this.sources]
      .flatMap(([url, source]) =>
        isFolder(source)
          ? contentsOf(source).map((path) => [posix.join(url, path), join(source, path)])
          : [[url, source]],
      )
      .filter(([url, source]) => hasHtmlName(url) && existsSync(source))
      .map(([copiedTo, source]) => {
        // A Vite build moves what is in its public folder up to the top, and drops all other copies.
        const hasMoved = isUnderVite && !isEmulated && !existsSync(join(outputDir, copiedTo));
        const url = hasMoved ? copiedTo.replace(/^\/[^/]+(?=\/)/, '') : copiedTo;
        return { url, source, output: join(outputDir, url) };
      });
  }

  /** Adds the loader to a copy that needs it. An emulated copy is made real, to be read and served like any. */
  finish({ url, source, output }: Copy, { isEmulated }: CopyContext, loader: Loader | undefined): void {
    const original = isEmulated ? source : output;
    if (!existsSync(original) || isSameEntry(source, output)) return;
    if (isEmulated) this.serve(url, output);
    if (this.finished.get(output) === stampOf(original) && existsSync(output)) return;

    const bytes = readFileSync(original);
    const page = loader ? addLoaderToBytes(bytes, output, { bundle: loader.bundle }) : bytes;
    if (isEmulated || page.length > bytes.length) {
      // The copy may be a symbolic link to its source, which a write would follow.
      rmSync(output, { force: true });
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, page);
    }
    this.finished.set(output, stampOf(original));
  }

  /** The dev server takes the first alias that fits a URL, so this one is put before its folder's. */
  private serve(url: string, output: string): void {
    const { aliases } = this;
    aliases[encodeURI(url)] = relative('.', output);
    for (const [other, source] of Object.entries(aliases)) {
      if (!source.endsWith('/')) continue;
      delete aliases[other];
      aliases[other] = source;
    }
  }
}
