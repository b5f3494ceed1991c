import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from './cli.js';

/**
 * Installs a folder that has a lock file of its own, for versions of a generator that the root cannot hold.
 * Gives the Node to run them with: the folder's own, if it depends on one. Only one test file may ask for
 * a folder, since two would install it at once.
 */
export async function installPackages(dir) {
  const lock = readFileSync(join(dir, 'package-lock.json'), 'utf8');
  const stamp = join(dir, 'node_modules/.installed-lock');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    const flags = ['--ignore-scripts=false', '--no-audit', '--no-fund', '--no-update-notifier'];
    const { status, stderr } = await run('npm', ['ci', ...flags], { cwd: dir });
    expect(status, stderr).toBe(0);
    writeFileSync(stamp, lock);
  }
  const wanted = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).dependencies.node;
  if (!wanted) return process.execPath;
  const node = join(dir, 'node_modules/node/bin/node');
  expect((await run(node, ['--version'])).stdout.trim()).toBe(`v${wanted}`);
  return node;
}
