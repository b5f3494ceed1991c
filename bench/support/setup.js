import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { progress } from './command.js';
import { inProject, listFiles, readJson } from './files.js';

const TO_STDERR = ['ignore', 2, 2];

export const NAMES = { sitesift: 'Sitesift', pagefind: 'Pagefind', minisearch: 'MiniSearch', lunr: 'Lunr' };

export function versionOf(name) {
  const folder = name === 'sitesift' ? inProject() : inProject('bench/node_modules', name);
  return readJson(`${folder}/package.json`)?.version;
}

const install = (cwd) => execFileSync('npm', ['ci', '--ignore-scripts'], { cwd, stdio: TO_STDERR });

export function installPeers() {
  const { dependencies } = readJson(inProject('bench/package.json'));
  if (Object.entries(dependencies).every(([name, version]) => versionOf(name) === version)) return;
  progress('Installing the other engines');
  install(inProject('bench'));
}

export function installProject() {
  if (!existsSync(inProject('node_modules'))) install(inProject());
}

/** Builds dist/ when it is missing or older than the source, so that no figure comes from stale code. */
export function buildSitesift() {
  installProject();
  const builtAt = statSync(inProject('dist/cli.js'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['packages', 'scripts'].flatMap((folder) => listFiles(inProject(folder)));
  if (sources.every(({ mtimeMs }) => mtimeMs < builtAt)) return;
  progress('Building Sitesift');
  execFileSync(process.execPath, [inProject('scripts/build.js')], { stdio: TO_STDERR });
}
