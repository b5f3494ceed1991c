import { existsSync, type FSWatcher, watch } from 'node:fs';

/** Long enough for an editor that saves by deleting and renaming. */
const SETTLE_MS = 100;

/**
 * Calls back when anything changes in the folders that pages come from. Eleventy starts no build for a
 * deleted file, nor for one that its dev server serves in place. It never keeps the process alive.
 */
export class SourceWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Makes these the watched folders. */
  follow(folders: Set<string>): void {
    for (const [folder, watcher] of this.watchers) {
      if (folders.has(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    const schedule = () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onChange, SETTLE_MS).unref();
    };
    for (const folder of folders) {
      if (this.watchers.has(folder) || !existsSync(folder)) continue;
      // Windows reports the deletion of a watched folder as an error.
      this.watchers.set(folder, watch(folder, { persistent: false }, schedule).on('error', schedule));
    }
  }

  close(): void {
    clearTimeout(this.timer);
    this.follow(new Set());
  }
}
