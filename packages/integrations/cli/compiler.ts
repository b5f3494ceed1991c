import { setFlagsFromString } from 'node:v8';

/**
 * A build lasts seconds, and V8 11 (Node 20) spends a third of its processor time compiling, on the cores
 * that the build needs. Less inlining makes that cheaper. Other versions were not measured, and are left alone.
 */
export function tuneCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}
