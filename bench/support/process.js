import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

const POLL_MS = 20;

/** Adds the peak resident bytes of a process and its descendants to `peaks`, from Linux's /proc. */
function readPeaks(pid, peaks) {
  try {
    const kibibytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (kibibytes) peaks.set(pid, kibibytes * 1024);
    for (const thread of readdirSync(`/proc/${pid}/task`)) {
      const children = readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8');
      for (const child of children.match(/\d+/g) ?? []) readPeaks(child, peaks);
    }
  } catch (error) {
    // A process or a thread may end between two reads.
    if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
  }
}

/**
 * Runs a program to its end, and throws if it fails. `memory` is the sum of the peaks of every
 * process in its tree, or NaN where there is no /proc.
 */
export async function measureProcess([program, ...args], cwd) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const peaks = new Map();
  const timer = setInterval(() => readPeaks(child.pid, peaks), POLL_MS);
  const [code, signal] = await once(child, 'close').finally(() => clearInterval(timer));
  const time = performance.now() - start;
  if (code !== 0) {
    throw new Error(`${[program, ...args].join(' ')} ended with ${signal ?? code}:\n${output.stderr}`);
  }
  const memory = peaks.size ? [...peaks.values()].reduce((a, b) => a + b) : Number.NaN;
  return { time, memory, stdout: output.stdout };
}
