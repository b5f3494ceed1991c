import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, writing } from './faults.js';

const NAME = /^\.sitesift-staging-(\d+)-[0-9a-f]{8}$/;
const CLAIM = 'claim';
/** A process id can pass to another program, so age also tells that a build is gone. */
const LONGEST_BUILD_MS = 24 * 60 * 60 * 1000;
const LONGEST_COMMIT_MS = 30_000;

const newName = () => `.sitesift-staging-${process.pid}-${randomBytes(4).toString('hex')}`;

function age(path: string): number {
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
}

function isRunning(folder: string): boolean {
  const pid = Number(NAME.exec(basename(folder))?.[1]);
  // In a container each run tends to get the same process id, so a folder older than this process is not its own.
  if (pid === process.pid) return age(folder) <= process.uptime() * 1000;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  return age(folder) < LONGEST_BUILD_MS;
}

/** One build's private folder. It lies inside the bundle's, so that its files can be renamed into place. */
export class Staging {
  readonly path: string;
  private readonly folders = new Set<string>();
  /** The outermost folder that was made for this build. */
  private readonly made: string;

  constructor(private readonly dir: string) {
    this.path = join(dir, newName());
    this.made = writing(dir, () => mkdirSync(this.path, { recursive: true })) ?? this.path;
    process.once('exit', this.remove);
  }

  /** `shownAs` is the name that an error gives, since the staged one means nothing to the owner. */
  write(name: string, bytes: Uint8Array | string, shownAs: string): string {
    const file = join(this.path, name);
    writing(join(this.dir, shownAs), () => {
      const folder = dirname(file);
      if (!this.folders.has(folder)) mkdirSync(folder, { recursive: true });
      this.folders.add(folder);
      writeFileSync(file, bytes);
    });
    return file;
  }

  /**
   * Waits until no other build is committing; the turn lasts until `remove`. Each build first states
   * its claim and then looks for others, so a killed one leaves no shared lock that must be broken.
   */
  async takeTurn(): Promise<void> {
    for (;;) {
      const claim = this.write(CLAIM, '', '.');
      const isContested = this.others().some(
        (other) => age(join(other, CLAIM)) < LONGEST_COMMIT_MS && isRunning(other),
      );
      if (!isContested) return;
      rmSync(claim);
      await sleep(10 + Math.random() * 50);
    }
  }

  removeAbandoned(): void {
    for (const other of this.others().filter((folder) => !isRunning(folder))) {
      // Moved first: should its build be alive after all, it fails instead of committing half its files.
      try {
        renameSync(other, join(this.path, basename(other)));
      } catch {
        // Another build took it, or another user owns it. It harms nothing where it is.
      }
    }
  }

  /** Also removes the folders that were made for this build, when they are empty. */
  readonly remove = (): void => {
    process.off('exit', this.remove);
    try {
      rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
      for (let folder = this.dir; folder.length >= this.made.length; folder = dirname(folder)) {
        rmdirSync(folder);
      }
    } catch {
      // A folder that is not empty stays, and the next build takes up a staging folder that was left.
    }
  };

  private others(): string[] {
    return readdirSync(this.dir)
      .filter((name) => NAME.test(name) && name !== basename(this.path))
      .map((name) => join(this.dir, name));
  }
}
