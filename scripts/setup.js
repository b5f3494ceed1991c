// Gets a fresh clone ready to run. It imports only Node's own modules, since nothing else may be there yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const isWindows = process.platform === 'win32';

/** The programs that the tests run, by Debian package, with the names that each may have on PATH. */
const PROGRAMS = {
  chromium: ['chromium', 'chromium-browser'],
  hugo: ['hugo'],
  git: ['git'],
  'nginx-light': ['nginx'],
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

function attempt(command, args, options) {
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
}

/** Runs a command, and ends this process with its status when it fails. */
function run(command, args, options) {
  const { status, error } = attempt(command, args, options);
  if (error) fail(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(script, args = [], options = {}) {
  run(process.execPath, [join(root, script), ...args], options);
}

function lockedPackages(file) {
  return existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};
}

function hasPackages() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) =>
      optional ||
      !path.startsWith('node_modules/') ||
      (path in installed && installed[path].version === version),
  );
}

function isBuilt() {
  if (!existsSync(join(root, 'dist/types')) || !existsSync(join(root, 'dist/cli.js'))) return false;
  const changed = (path) => statSync(join(root, path)).mtimeMs;
  const inside = (dir) => readdirSync(join(root, dir), { recursive: true }).map((name) => join(dir, name));
  const inputs = [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    ...inside('packages'),
    ...inside('scripts'),
  ];
  return inputs.every((path) => changed(path) < changed('dist/cli.js'));
}

/** Installs the npm packages unless they match the lock file, and builds dist/ unless it is up to date. */
export function installAndBuild() {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    fail(`Sitesift needs Node 20 or later. This is Node ${process.versions.node}.`);
  }
  if (!hasPackages()) {
    console.log('Installing npm packages…');
    const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    run('npm', ['ci', ...flags], { shell: isWindows });
  }
  if (!isBuilt()) {
    console.log('Building Sitesift…');
    run('npm', ['run', '--silent', 'build'], { shell: isWindows });
  }
}

function isOnPath(name) {
  const file = isWindows ? `${name}.exe` : name;
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, file)));
}

const missingPrograms = () => Object.keys(PROGRAMS).filter((name) => !PROGRAMS[name].some(isOnPath));

function aptGet(...args) {
  const command = ['apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300', ...args];
  // `sudo -n` fails at once where it would have to ask for a password.
  const [program, ...rest] = process.getuid() === 0 ? command : ['sudo', '-n', ...command];
  attempt(program, rest, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** Installs the programs that the tests run where apt allows it, and otherwise names them. */
export function installPrograms() {
  // Debian puts nginx in /usr/sbin, beside the /usr/bin that is on a user's PATH. The tests inherit this.
  if (process.env.PATH?.split(delimiter).includes('/usr/bin')) process.env.PATH += `${delimiter}/usr/sbin`;
  const wanted = missingPrograms();
  if (wanted.length > 0 && isOnPath('apt-get')) {
    console.log(`Installing ${wanted.join(' and ')} with apt…`);
    aptGet('update');
    aptGet('install', '-y', '--no-install-recommends', ...wanted);
  }
  const missing = missingPrograms();
  if (missing.length > 0) {
    fail(
      `The tests need ${missing.join(' and ')} on PATH.\n` +
        `  Debian: sudo apt-get install ${missing.join(' ')}\n` +
        "  Elsewhere: use your system's package manager.",
    );
  }
}
