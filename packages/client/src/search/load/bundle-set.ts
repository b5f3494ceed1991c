/** The bundles that are searched as one, kept current while queries run over them. */
import { SearchError } from '../../format/error.js';
import type { Bundle } from './bundle.js';
import type { LiveBundle } from './live-bundle.js';

/** A query this many milliseconds after the last check starts another, and does not wait for it. */
const FRESH_FOR = 10_000;
/** How long a first answer waits for the first check, once it is itself ready. */
const PATIENCE = 1000;
/** A site that is redeployed faster than a query can finish must not keep it running for ever. */
const MOST_ATTEMPTS = 12;

function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export class BundleSet {
  private checkedAt = 0;
  /** Pending until an answer has waited for it. It rejects only if a bundle needs a newer engine. */
  private firstCheck?: Promise<unknown>;

  /** The bundles are open. */
  constructor(private readonly live: LiveBundle[]) {
    this.firstCheck = this.check(true);
  }

  get current(): Bundle[] {
    return this.live.map(({ current }) => current);
  }

  /** Runs `work` on one build of each bundle, and again from the start if a build proves to be stale. */
  async run<T>(work: (bundles: Bundle[]) => Promise<T>): Promise<T> {
    if (Date.now() - this.checkedAt > FRESH_FOR) this.check(false);
    const tried = new Set<string>();
    for (let attempt = 1; ; attempt++) {
      const used = this.current;
      const isUnchecked = !!this.firstCheck;
      const [outcome] = await Promise.allSettled([work(used)]);
      const isOutdated = isUnchecked && (await this.isOutdatedByFirstCheck(used));
      const goesOn =
        attempt < MOST_ATTEMPTS &&
        (isOutdated || (outcome.status === 'rejected' && (await this.recover(used, outcome.reason, tried))));
      if (goesOn) continue;
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value;
    }
  }

  private check(isJustOpened: boolean): Promise<unknown> {
    this.checkedAt = Date.now();
    const checking = Promise.all(this.live.map((bundle) => bundle.check(isJustOpened)));
    // A query meets the same fault when it misses a file.
    checking.catch(() => {});
    return checking;
  }

  private async isOutdatedByFirstCheck(used: Bundle[]): Promise<boolean> {
    if (this.firstCheck) await waitAtMost(PATIENCE, this.firstCheck);
    this.firstCheck = undefined;
    return this.current.some((bundle, i) => bundle !== used[i]);
  }

  /** A file may have gone with its build. Gives whether its bundle has another. */
  private async recover(used: Bundle[], error: unknown, tried: Set<string>): Promise<boolean> {
    if (!(error instanceof SearchError) || error.code === 'timeout') return false;
    const moved = this.live.map(
      (bundle, i) => error.file?.startsWith(bundle.source.folder) && bundle.recover(used[i], error, tried),
    );
    return (await Promise.all(moved)).includes(true);
  }
}
