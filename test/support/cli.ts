import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root } from './files.js';

export const CLI = join(root, 'dist/cli.js');

function collect(child) {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  return output;
}

/** Runs a program to its end, and gives `{ status, signal, stdout, stderr }`. */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = collect(child);
  const [status, signal] = await once(child, 'close');
  return { status, signal, ...output };
}

/** Runs the built command line. */
export const sitesift = (args, cwd = undefined) => run(process.execPath, [CLI, ...args], { cwd });

/** The URLs that a bundle's folder gives for a query's words and flags. */
export async function urlsFor(bundle, ...args) {
  const { stdout, stderr } = await sitesift(['query', bundle, '--json', ...args]);
  expect(stderr).toBe('');
  return JSON.parse(stdout).hits.map((hit) => hit.url);
}

/** Starts a Node script that runs until the test ends. Its `stdout` and `stderr` grow as it prints. */
export function start(args, { node = process.execPath, ...options } = {}) {
  const child = spawn(node, args, options);
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return Object.assign(collect(child), { child, closed });
}
