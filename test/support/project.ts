import { cpSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, tempDir } from './files.js';

const GENERATED = ['.git', 'node_modules', 'dist', '_site', '.astro', '.cache'];

/**
 * An unbuilt copy of the project that shares its npm packages. Building or packing the checkout itself
 * would replace dist/ while other tests use it.
 */
export function copyProject() {
  const copy = tempDir();
  const filter = (path) => path === root || !GENERATED.includes(basename(path));
  cpSync(root, copy, { recursive: true, filter });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}
