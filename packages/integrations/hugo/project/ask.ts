/** Questions put to the `hugo` on PATH. Each gives `undefined` when Hugo is missing or fails. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parse as parseCsv } from 'csv-parse/sync';

/** Stands in for `baseURL`, which the build may have had from a flag. */
export const ORIGIN = 'https://sitesift.invalid';

const PATIENCE_MS = 120_000;

/** A folder or file that Hugo reads as content. */
export interface Mount {
  source: string;
  /** Where it lies in the content folder: `docs`, or empty for the top. */
  target: string;
  language?: string;
}

interface Module {
  dir: string;
  mounts?: { source: string; target: string; lang?: string; sites?: { matrix?: { languages?: string[] } } }[];
}

async function ask<T>(project: string, args: string[], read: (output: string) => T): Promise<T | undefined> {
  // Even to answer, Hugo makes its output folders and takes the lock that a running server needs.
  const scratch = mkdtempSync(join(tmpdir(), 'sitesift-'));
  const env = {
    ...process.env,
    HUGO_BASEURL: `${ORIGIN}/`,
    HUGO_NOBUILDLOCK: 'true',
    HUGO_PUBLISHDIR: join(scratch, 'public'),
    HUGO_RESOURCEDIR: join(scratch, 'resources'),
  };
  try {
    const options = { cwd: project, env, maxBuffer: Number.POSITIVE_INFINITY, timeout: PATIENCE_MS };
    return read((await promisify(execFile)('hugo', args, options)).stdout);
  } catch {
    return undefined;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The content of the project, its themes and its modules, the strongest first. */
export const askMounts = (project: string) =>
  ask(project, ['config', 'mounts'], (output): Mount[] => {
    // An indented JSON object for each module, perhaps among warnings.
    const objects = output.match(/^\{$.*?^\}/gms);
    if (!objects) throw new Error('no modules');
    return objects.flatMap((text) => {
      const { dir, mounts = [] }: Module = JSON.parse(text);
      return mounts.flatMap(({ source, target, lang, sites }) => {
        const [component, ...folders] = target.split(/[/\\]/).filter(Boolean);
        if (component !== 'content') return [];
        const language = lang || sites?.matrix?.languages?.find((name) => /^[\w-]+$/.test(name));
        return { source: resolve(project, dir, source), target: folders.join('/'), language };
      });
    });
  });

/** Permalinks by content file. The columns differ by version, and old versions list no `_index` file. */
export const askPermalinks = (project: string) =>
  ask(project, ['list', 'all'], (output) => {
    const rows = parseCsv<Record<string, string>>(output.slice(output.search(/^path,/m)), {
      columns: true,
      skip_records_with_error: true,
    });
    const permalinks = new Map<string, string[]>();
    for (const { path, permalink } of rows) {
      const file = resolve(project, path).normalize();
      permalinks.set(file, [...(permalinks.get(file) ?? []), permalink]);
    }
    return permalinks;
  });
