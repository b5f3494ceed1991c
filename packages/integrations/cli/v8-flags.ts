/** Suits V8 11 (Node 20) to a build. Other versions were not measured, and are left alone. */
import { setFlagsFromString } from 'node:v8';

const COMPILER_FLAGS = [
  '--max-inlined-bytecode-size-cumulative=150',
  '--interrupt-budget=300000',
  '--max-optimized-bytecode-size=5000',
];
/** Pages from which memory matters more than time. */
const LARGE_SITE = 50_000;

function setFlags(flags: string[]): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(flags.join(' '));
}

/** A build lasts seconds, and would spend a third of its processor time compiling, on the cores that it needs. */
export const tuneForOneBuild = (): void => setFlags(COMPILER_FLAGS);

/** V8 gives a process that is mostly idle little room, so many rebuilds would wait for a full collection. */
export const tuneForRebuilds = (): void => setFlags(['--heap-growing-percent=100']);

let isHeapTuned = false;

/** Unchecked, the heap grows to over twice what is in use. A tighter limit would cost time. */
export function tuneHeap(pages: number): void {
  if (isHeapTuned || pages < LARGE_SITE) return;
  setFlags(['--heap-growing-percent=50']);
  isHeapTuned = true;
}
