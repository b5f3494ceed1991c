import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // A build lasts seconds, and would spend a third of its processor time compiling, on the cores that it needs.
  '--max-inlined-bytecode-size-cumulative=150',
  '--interrupt-budget=300000',
  '--max-optimized-bytecode-size=5000',
  // Unchecked, a large site's heap grows to twice what is in use.
  '--heap-growing-percent=20',
];

/** Suits V8 11 (Node 20) to a build. Other versions were not measured, and are left alone. */
export function tuneV8(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS.join(' '));
}
