/** Hugo may have been run with `--config` or `--environment`, and its output does not show that. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { isObject, isRecord } from '../../../indexer/src/face/data.js';
import { readDataFile } from '../../../indexer/src/face/readers.js';
import { BuildError, type Problem } from '../../../indexer/src/index.js';
import { optsOut } from '../../shared/page-data.js';
import { environment, mainFile } from './config.js';

/** The rules of every `cascade` in a config, at its top or under a language. */
export function cascadeRules(settings: unknown): Record<string, unknown>[] {
  if (!isObject(settings)) return [];
  return Object.entries(settings).flatMap(([key, value]) =>
    key.toLowerCase() === 'cascade' ? [value].flat().filter(isRecord) : cascadeRules(value),
  );
}

/** The config files at the project's top and in `config/`. */
export function configFiles(project: string): string[] {
  const folder = join(project, 'config');
  const inFolder = existsSync(`${folder}/.`)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  return [...readdirSync(project), ...inFolder.map((path) => join('config', path))]
    .filter((path) => /\.(toml|ya?ml|json)$/i.test(path))
    .map((path) => join(project, path))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

async function hidesPages(file: string): Promise<boolean> {
  const isCascadeFile = /^cascade\./i.test(basename(file));
  if (!isCascadeFile && !/cascade/i.test(readFileSync(file, 'latin1'))) return false;
  try {
    const settings = await readDataFile(file);
    return cascadeRules(isCascadeFile ? [settings, { cascade: settings }] : settings).some((rule) =>
      optsOut(rule),
    );
  } catch (error) {
    // It may be any program's file.
    if (error instanceof BuildError) return false;
    throw error;
  }
}

/** Warns of each config file that a plain `hugo` does not read, and whose cascade keeps pages out of search. */
export async function unreadConfigs(project: string): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const file of configFiles(project)) {
    const path = relative(project, file).replaceAll('\\', '/');
    const [, folder] = /^config\/([^/]+)\//.exec(path) ?? [];
    const main = mainFile(project);
    if (path === main || folder === '_default' || folder === environment() || !(await hidesPages(file)))
      continue;
    const flag = folder ? `--environment ${folder}` : `--config ${main ? `${main},` : ''}${path}`;
    warnings.push({
      file,
      cause: `has a cascade that keeps pages out of search, and was not applied. If Hugo was run with it, say so after "--", as in: sitesift hugo -- ${flag}`,
    });
  }
  return warnings;
}
