/** Milliseconds of work after which the page gets a turn, so that typing never waits on a large site. */
const SLICE = 8;

/** When the current run of work began, and a promise of the task after it. */
let since = 0;
let turn: Promise<void> | undefined;

/** Begins a slice. A query that ends within it never gives way. */
export function begin(): void {
  since = Date.now();
}

/** Await this between steps. It lets other tasks run once a slice is used up, and costs nothing before. */
export function pause(): Promise<void> | undefined {
  if (Date.now() - since > SLICE) {
    // A message, since browsers hold a nested timer back by 4 ms.
    turn ??= new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        turn = undefined;
        begin();
        resolve();
      };
      port2.postMessage(0);
    });
  }
  return turn;
}
