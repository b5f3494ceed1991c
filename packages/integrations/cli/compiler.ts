import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=150',
  // Only code that is really hot, and not the stemmer: its one huge function takes longer to compile than to run.
  '--interrupt-budget=300000',
  '--max-optimized-bytecode-size=5000',
];

/**
 * A build lasts seconds, and V8 11 (Node 20) spends a third of its processor time compiling, on the cores
 * that the build needs. These flags make that cheaper. Other versions were not measured, and are left alone.
 */
export function tuneCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS.join(' '));
}
