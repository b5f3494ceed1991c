import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { BuildError } from '../../indexer/src/common/errors.js';

export function requireFolder(path: string, hint = ''): void {
  if (!existsSync(path)) throw new BuildError({ file: path, cause: `there is no such folder${hint}` });
  if (!statSync(path).isDirectory()) throw new BuildError({ file: path, cause: 'is a file, not a folder' });
}

export const isBundle = (dir: string) => existsSync(join(dir, 'manifest.bin'));

/** The URL path of `path` inside `root`, without a leading slash; `undefined` when it lies outside. */
export function urlPathInside(root: string, path: string): string | undefined {
  const inside = relative(root, path);
  const parts = inside.split(sep);
  return parts[0] === '..' || isAbsolute(inside) ? undefined : parts.map(encodeURIComponent).join('/');
}
