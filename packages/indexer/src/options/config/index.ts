import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BuildError } from '../../common/errors.js';
import { checkOptions } from '../check.js';
import type { Options } from '../options.js';
import { DATA_EXTENSIONS, extensionOf, isMapping, readDataFile } from './data-file.js';
import { respellKeys } from './keys.js';
import { runScript, SCRIPT_EXTENSIONS } from './script.js';

const EXTENSIONS = [...SCRIPT_EXTENSIONS, ...DATA_EXTENSIONS];
const NAMES = EXTENSIONS.map((extension) => `sitesift.config${extension}`);

export interface Config {
  options: Options;
  /** Absent when the folder has no config file. */
  file?: string;
}

/** Reads and validates `file`, resolved against `dir`, or else the `sitesift.config.*` in `dir`. */
export async function loadConfig(dir: string, file?: string): Promise<Config> {
  const path = file === undefined ? findConfig(dir) : resolve(dir, file);
  if (path === undefined) return { options: {} };
  const value = (await read(path)) ?? {};
  if (!isMapping(value)) throw new BuildError({ file: path, cause: 'must hold one object of options' });
  return { options: checkOptions(respellKeys(value, path), path), file: path };
}

function findConfig(dir: string): string | undefined {
  const names = existsSync(dir) ? readdirSync(dir).filter((name) => NAMES.includes(name.toLowerCase())) : [];
  if (names.length > 1) {
    const cause = `has ${names.length} config files (${names.sort().join(', ')}). Keep one`;
    throw new BuildError({ file: resolve(dir), cause });
  }
  return names[0] && resolve(join(dir, names[0]));
}

function read(file: string): Promise<unknown> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new BuildError({ file, cause: 'there is no such config file' });
  }
  const extension = extensionOf(file);
  if (SCRIPT_EXTENSIONS.includes(extension)) return runScript(file);
  if (DATA_EXTENSIONS.includes(extension)) return readDataFile(file);
  throw new BuildError({ file, cause: `a config file's name must end in one of: ${EXTENSIONS.join(', ')}` });
}
