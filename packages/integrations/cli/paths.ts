import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BuildError } from '../../indexer/src/index.js';

export function requireFolder(path: string, hint = ''): void {
  if (!existsSync(path)) throw new BuildError({ file: path, cause: `there is no such folder${hint}` });
  if (!statSync(path).isDirectory()) throw new BuildError({ file: path, cause: 'is a file, not a folder' });
}

export const isBundle = (dir: string) => existsSync(join(dir, 'manifest.bin'));
