/** Suits V8 to a build. */
import { setFlagsFromString } from 'node:v8';

const VERSION = Number.parseInt(process.versions.v8, 10);
/** That of Node 26. A later one is left alone, since it would complain of a flag that it no longer has. */
const LATEST_VERSION = 14;

/** An inlined `map` makes another kind of array than the built-in one, and all code that meets it is compiled again. */
const LESS_INLINING = ['--max-inlined-bytecode-size-cumulative=150', '--no-turbo-inline-array-builtins'];
/** For Node 20 and 22. Node 24 has a quick compiler besides, and gains little. */
const COMPILER_FLAGS: Record<number, string[]> = {
  11: [...LESS_INLINING, '--interrupt-budget=300000', '--max-optimized-bytecode-size=5000'],
  12: [...LESS_INLINING, '--invocation-count-for-turbofan=10000'],
};
/** Pages from which memory matters more than time. */
const LARGE_SITE = 50_000;

function setFlags(flags: string[] = []): void {
  if (VERSION <= LATEST_VERSION) for (const flag of flags) setFlagsFromString(flag);
}

/** A build lasts seconds, and would spend a third of its processor time compiling, on the cores that it needs. */
export const tuneForOneBuild = (): void => setFlags(COMPILER_FLAGS[VERSION]);

/** V8 gives a process that is mostly idle little room, so many rebuilds would wait for a full collection. */
export const tuneForRebuilds = (): void => setFlags(['--heap-growing-percent=100']);

let isHeapTuned = false;

/** Unchecked, the heap grows to over twice what is in use. A tighter limit would cost time. */
export function tuneHeap(pages: number): void {
  if (isHeapTuned || pages < LARGE_SITE) return;
  setFlags(['--heap-growing-percent=50']);
  isHeapTuned = true;
}
