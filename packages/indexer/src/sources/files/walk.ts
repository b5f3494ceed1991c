import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { LEDGER, readLedger } from '../../commit/ledger.js';
import { compareText } from '../../common/compare.js';
import { BuildError, type Problem } from '../../common/errors.js';
import { readProblem } from './faults.js';
import { type PathFilter, pathFilter } from './globs.js';

export interface WalkOptions {
  /** With or without the dot. Case is ignored. */
  extensions: readonly string[];
  include?: string[];
  exclude?: string[];
}

export interface FoundFile {
  /** The path to open, and to name in messages. */
  file: string;
  /** Relative to the folder, with forward slashes. */
  path: string;
  size: number;
  mtimeMs: number;
}

interface Place {
  file: string;
  path: string;
  /** Where it lies once links to folders are resolved. */
  real: string;
}

/**
 * Lists a folder's files, sorted by path. It leaves out the files of a Sitesift bundle, but not the
 * owner's files beside them. Links to folders come last, so a file that has a path of its own keeps it.
 */
export async function walk(
  dir: string,
  options: WalkOptions,
): Promise<{ files: FoundFile[]; warnings: Problem[] }> {
  const walker = new Walker(options);
  walker.run(dir);
  if (walker.problems.length) throw new BuildError(walker.problems);
  return { files: walker.files.sort((a, b) => compareText(a.path, b.path)), warnings: walker.warnings };
}

const asFolder = (path: string) => (path.endsWith(sep) ? path : path + sep);

/** Synchronous calls: on a tree of small files they are several times faster than the thread pool. */
class Walker {
  readonly files: FoundFile[] = [];
  readonly warnings: Problem[] = [];
  readonly problems: Problem[] = [];
  private readonly filter: PathFilter;
  private readonly endings: string[];
  /** Links to folders, by where each really lies. None is followed twice, so every walk ends. */
  private readonly links = new Map<string, Place>();
  /** The real paths of the files listed so far. */
  private readonly listed = new Set<string>();
  /** The real paths of the files that belong to a Sitesift bundle. */
  private readonly ours = new Set<string>();
  /** How many files under the link being followed were already listed by another path. */
  private repeats = 0;

  constructor({ extensions, include, exclude }: WalkOptions) {
    this.filter = pathFilter(include, exclude);
    this.endings = extensions.map((extension) => extension.toLowerCase().replace(/^\.?/, '.'));
  }

  run(dir: string): void {
    const root = this.attempt(dir, () => realpathSync(dir));
    if (root === undefined) return;
    this.readFolder({ file: join(dir), path: '', real: root });
    for (const link of this.links.values()) {
      const real = this.attempt(link.file, () => realpathSync(link.file));
      if (real === undefined) continue;
      if ([root, link.real].some((inner) => asFolder(inner).startsWith(asFolder(real)))) {
        this.warnings.push({
          file: link.file,
          cause: 'is a link to a folder above it, and was not followed',
        });
        continue;
      }
      this.repeats = 0;
      this.readFolder({ ...link, real });
      if (this.repeats) {
        this.warnings.push({ file: link.file, cause: 'is a link to files that are read under another path' });
      }
    }
  }

  private readFolder(folder: Place): void {
    const entries = this.attempt(folder.file, () => readdirSync(folder.file, { withFileTypes: true })) ?? [];
    const [file, real] = [asFolder(folder.file), asFolder(folder.real)];
    const path = folder.path && `${folder.path}/`;
    if (entries.some(({ name }) => name === LEDGER)) {
      for (const name of readLedger(folder.file)) this.ours.add(join(real, name));
    }
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      const { name } = entry;
      if (this.filter.isHidden(name)) continue;
      this.readEntry(entry, { file: file + name, path: path + name, real: real + name });
    }
  }

  private readEntry(entry: Dirent, place: Place): void {
    if (entry.isDirectory()) {
      if (this.filter.mayHoldFiles(place.path)) this.readFolder(place);
    } else if (entry.isSymbolicLink()) this.readLink(place);
    else if (this.wants(place)) this.addFile(place);
  }

  private readLink(place: Place): void {
    let isFolder: boolean;
    try {
      isFolder = statSync(place.file).isDirectory();
    } catch {
      const mayBeFolder = !/\.\w+$/.test(place.path) && this.filter.takes(place.path);
      if (mayBeFolder || this.wants(place)) {
        this.warnings.push({ file: place.file, cause: 'is a link that leads nowhere' });
      }
      return;
    }
    if (!isFolder) {
      if (this.wants(place)) this.addFile(place);
    } else if (this.filter.mayHoldFiles(place.path) && !this.links.has(place.real)) {
      this.links.set(place.real, place);
    }
  }

  private wants({ path, real }: Place): boolean {
    const lower = path.toLowerCase();
    return this.endings.some((end) => lower.endsWith(end)) && !this.ours.has(real) && this.filter.takes(path);
  }

  private addFile({ file, path, real }: Place): void {
    if (this.listed.has(real)) {
      this.repeats++;
      return;
    }
    this.listed.add(real);
    const stats = this.attempt(file, () => statSync(file));
    if (stats?.isFile()) this.files.push({ file, path, size: stats.size, mtimeMs: stats.mtimeMs });
    else if (stats) this.warnings.push({ file, cause: 'is not an ordinary file, and was not read' });
  }

  private attempt<T>(file: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const isGone = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (isGone && file.includes('\ufffd')) {
        this.problems.push({ file, cause: 'its name is not valid UTF-8. Rename it' });
      } else this.problems.push(readProblem(file, error));
      return undefined;
    }
  }
}
