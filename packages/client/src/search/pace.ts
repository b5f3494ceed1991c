/** Milliseconds of work after which the page gets a turn, so that typing never waits on a large site. */
const SLICE = 10;

/** When the current run of work began, or 0 between runs. */
let since = 0;

/** Await this between steps. It lets other tasks run once a slice is used up, and costs nothing before. */
export async function pause(): Promise<void> {
  if (since && Date.now() - since > SLICE) await new Promise((resolve) => setTimeout(resolve));
  if (since) return;
  since = Date.now();
  setTimeout(() => {
    since = 0;
  });
}
