import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, tempDir } from './files.js';

const FOLDERS = ['packages', 'scripts', 'docs', 'fixtures/eleventy'];
const GENERATED = ['node_modules', '_site'];

/**
 * An unbuilt copy of the project that shares its npm packages. Building or packing the checkout itself
 * would replace dist/ while other tests use it.
 */
export function copyProject() {
  const copy = tempDir();
  const files = readdirSync(root, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && entry.name !== '.git',
  );
  const filter = (path) => !GENERATED.includes(basename(path));
  for (const name of [...files.map((file) => file.name), ...FOLDERS]) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter });
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}
