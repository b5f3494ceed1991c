import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';

/** Everything under `dir` by its path: a file's hash, a link's target, or the mark of an empty folder. */
export function snapshot(dir, prefix = '') {
  const entries = readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const [path, name] = [join(dir, entry.name), prefix + entry.name];
    if (entry.isSymbolicLink()) return [[name, `link to ${readlinkSync(path)}`]];
    if (entry.isFile()) return [[name, createHash('sha1').update(readFileSync(path)).digest('hex')]];
    const inside = Object.entries(snapshot(path, `${name}/`));
    return inside.length > 0 ? inside : [[name, 'empty folder']];
  });
  return Object.fromEntries(entries);
}
