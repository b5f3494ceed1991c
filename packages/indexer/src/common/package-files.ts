/** Finds what the package ships beside its code. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module runs from `dist`, from a chunk below it, or as source. */
export function findDist(): string {
  for (let dir = dirname(fileURLToPath(import.meta.url)); dir !== dirname(dir); dir = dirname(dir)) {
    if (existsSync(join(dir, 'dist', 'runtime', 'search.js'))) return join(dir, 'dist');
  }
  throw new Error(
    'Sitesift cannot find its own "dist" folder. Reinstall it, or keep it out of your bundler.',
  );
}

export const workerFile = (): string => join(findDist(), 'worker.js');

let runtime: Map<string, Uint8Array> | undefined;

export const stemmerFile = (language: string): [string, Uint8Array] => [
  `stemmers/${language}.js`,
  readFileSync(join(findDist(), 'stemmers', `${language}.js`)),
];

/** The scripts that go into every bundle, by their paths in it. */
export function runtimeFiles(): Map<string, Uint8Array> {
  if (runtime) return runtime;
  const root = join(findDist(), 'runtime');
  const list = (dir: string): string[] =>
    readdirSync(dir, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? list(join(dir, entry.name)) : [join(dir, entry.name)],
    );
  const files = list(root).sort();
  runtime = new Map(files.map((file) => [relative(root, file).replaceAll(sep, '/'), readFileSync(file)]));
  return runtime;
}
