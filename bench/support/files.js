import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

export const inCache = (...parts) =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'sitesift-bench', ...parts);

/** Every file under a folder, sorted, as `{ path, size, mtimeMs }` with a relative, slashed path. */
export function listFiles(folder) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .flatMap((path) => {
      const stats = statSync(join(folder, path), { throwIfNoEntry: false });
      if (!stats?.isFile()) return [];
      return { path: path.replaceAll(sep, '/'), size: stats.size, mtimeMs: stats.mtimeMs };
    });
}

export function writeFile(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

export const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

export const digest = (value) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** Changes when a file in the folder is added, removed or resized. */
export const folderDigest = (folder) => digest(listFiles(folder).map(({ path, size }) => [path, size]));
