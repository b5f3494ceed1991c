/** Finds a Hugo project and reads its config files, for what Hugo is not asked. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isObject, Lookup } from '../../../indexer/src/face/data.js';
import { readDataFile } from '../../../indexer/src/face/readers.js';
import { HugoFlags } from './flags.js';

/** In the order in which Hugo looks for them. */
const MAIN_FILES = ['hugo', 'config', 'config/_default/hugo', 'config/_default/config'];

interface ConfigFile {
  path: string;
  settings: Lookup;
}

export interface Setting {
  value: unknown;
  file: string;
}

function findPath(project: string, names: string[]): string | undefined {
  const paths = names.flatMap((name) => ['toml', 'yaml', 'yml', 'json'].map((format) => `${name}.${format}`));
  return paths.find((candidate) => existsSync(join(project, candidate)));
}

/** Reads the first config file that has one of these names, in any format. */
async function findFile(project: string, names: string[]): Promise<ConfigFile | undefined> {
  const path = findPath(project, names);
  if (!path) return undefined;
  const settings = await readDataFile(join(project, path));
  return { path, settings: new Lookup(isObject(settings) ? settings : {}) };
}

/** The config file at the project's top that a plain `hugo` reads. */
export const mainFile = (project: string) => findPath(project, ['hugo', 'config']);

export const hasConfig = (dir: string): boolean => findPath(dir, MAIN_FILES) !== undefined;

/** A `config.json` alone could be any program's. */
export const isProject = (dir: string): boolean =>
  hasConfig(dir) && ['content', 'layouts', 'themes', 'go.mod'].some((name) => existsSync(join(dir, name)));

/** The project that holds `publicDir`, or `public/en` of a site with several hosts, or else the working folder. */
export function findProject(publicDir: string): string | undefined {
  const parent = dirname(resolve(publicDir));
  return [parent, dirname(parent), resolve('.')].find(isProject);
}

/** The one that a plain `hugo` builds for. */
export const environment = () => new HugoFlags().environment;

/** A top-level setting as each of the project's config files has it, the strongest first. */
export async function readSetting(project: string, key: string): Promise<Setting[]> {
  const found: Setting[] = [];
  const add = (config: ConfigFile | undefined, value: unknown) =>
    config && value !== undefined && found.push({ value, file: join(project, config.path) });
  for (const folder of [`config/${environment()}/`, 'config/_default/', '']) {
    // A table may have a file of its own, with or without its name at the top.
    const own = folder ? await findFile(project, [folder + key]) : undefined;
    add(own, own?.settings.get(key) ?? own?.settings.data);
    const main = await findFile(project, [`${folder}hugo`, `${folder}config`]);
    add(main, main?.settings.get(key));
  }
  return found;
}
