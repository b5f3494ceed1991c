import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { root, writeFiles } from '../../../../../test/support/files.js';
import { startHost } from '../../../../../test/support/host.js';
import { installPackages } from '../../../../../test/support/packages.js';
import { pollUrls } from './visitor.js';

const versions = join(root, 'test/astro-versions');

/** Without the test runner's variables: Astro serves nothing under `VITEST`, and builds drafts under `test`. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  npm_config_update_notifier: 'false',
  NO_COLOR: '1',
};

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Astro 5 is the checkout's own, and its folder holds only adapters. One test file may ask for them. */
export const installAdapters = () => installPackages(join(versions, '5'));

/** Installs a major version of Astro if need be. Only one test file may ask for 6, and one for 7. */
export async function getAstro(major) {
  const home = join(versions, String(major));
  const node = major === 5 ? process.execPath : await installPackages(home);
  const dir = join(major === 5 ? root : home, 'node_modules/astro');
  const { version, bin } = readJson(dir, 'package.json');
  if (!version.startsWith(`${major}.`)) throw new Error(`${dir} is Astro ${version}, not ${major}`);
  return { node, cli: join(dir, bin.astro), sites: join(home, 'sites') };
}

/** A project where that Astro's packages resolve. `sitesift` links to this checkout unless told not to. */
export function createProject(astro, files, { from = undefined, link = true } = {}) {
  mkdirSync(astro.sites, { recursive: true });
  const dir = mkdtempSync(join(astro.sites, 'site-'));
  if (from)
    cpSync(from, dir, { recursive: true, filter: (path) => !/\/(dist|\.astro|node_modules)$/.test(path) });
  writeFiles(dir, { 'package.json': '{ "private": true, "type": "module" }', ...files });
  if (link) {
    mkdirSync(join(dir, 'node_modules'));
    symlinkSync(root, join(dir, 'node_modules/sitesift'), 'junction');
  }

  function start(args, moreEnv = {}) {
    const PATH = `${dirname(astro.node)}:${env.PATH}`;
    const child = spawn(astro.node, args, { cwd: dir, env: { ...env, PATH, ...moreEnv } });
    let log = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
    return { child, ended: once(child, 'close'), log: () => stripVTControlCharacters(log) };
  }

  /** Runs an Astro command to its end. */
  async function command(args, moreEnv = {}) {
    const { ended, log } = start([astro.cli, ...args], moreEnv);
    const [code] = await ended;
    return { code, log: log() };
  }

  /** Starts `astro dev` or `astro preview` on a free port of loopback. */
  async function serve(name) {
    const { child, ended, log } = start([astro.cli, name, '--host', '127.0.0.1', '--port', '0']);
    const origin = await new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const [address] = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(log()) ?? [];
        if (address) resolve(address);
      });
      ended.then(() => reject(new Error(`astro ${name} ended:\n${log()}`)));
    });
    // Not `SIGKILL`, which would leave an adapter's runtime running.
    const close = () => child.kill('SIGTERM') && ended;
    return { origin, log, close };
  }

  async function build(moreEnv = {}) {
    const { code, log } = await command(['build'], moreEnv);
    if (code !== 0) throw new Error(`astro build failed:\n${log}`);
    return log;
  }

  /** Moves each file into place, so that a dev server never reads one half written. */
  function write(more) {
    const staged = mkdtempSync(join(astro.sites, 'saved-'));
    writeFiles(staged, more);
    for (const path of Object.keys(more)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      renameSync(join(staged, path), join(dir, path));
    }
    rmSync(staged, { recursive: true });
  }

  const remove = () => rmSync(dir, { recursive: true, force: true });
  return { dir, command, serve, build, write, remove };
}

/** As `createProject`, removed when the test ends. */
export function testProject(astro, files, options = {}) {
  const project = createProject(astro, files, options);
  onTestFinished(project.remove);
  return project;
}

/** Runs `astro dev` on a project without a base until the test ends. `finds` polls its bundle for a word. */
export async function serveDev(project, timeout = undefined) {
  const server = await project.serve('dev');
  onTestFinished(server.close);
  const bundle = `${server.origin}/sitesift/`;
  return { server, bundle, finds: (word) => pollUrls(bundle, word, timeout) };
}

/** Serves a project's `dist` from a plain static host until the test ends. */
export async function hostBuild(project, base = '/') {
  const host = await startHost(join(project.dir, 'dist'), { base });
  onTestFinished(host.close);
  return host;
}
