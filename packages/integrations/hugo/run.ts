/** Runs Hugo for `--build` and `--server`. */
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { BuildError } from '../../indexer/src/index.js';
import { partialPublishes } from './init.js';
import { ask } from './project/ask.js';
import { HugoFlags } from './project/flags.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The last line that `hugo server` prints once it has built the site. */
const READY = 'Web Server is available';

const NO_HUGO =
  'was not found on PATH. Install Hugo, or build the site yourself and run "sitesift hugo public"';

export interface HugoProcess {
  /** Settles once the server has built the site and is listening. */
  ready: Promise<void>;
  /** Its exit status, as a shell would give it. */
  exited: Promise<number>;
}

/** Starts Hugo. It gets the signals that we get, and does not outlive us. */
export function startHugo(args: string[], isServer = false): HugoProcess {
  const child = spawn('hugo', args, { stdio: ['inherit', isServer ? 'pipe' : 'inherit', 'inherit'] });
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals) => {
    // Hugo finishes its build before it heeds a signal. One who asks twice will not wait for that.
    child.kill(received ? 'SIGKILL' : signal);
    received = signal;
  };
  const stop = () => child.kill();
  for (const signal of SIGNALS) process.on(signal, forward);
  process.on('exit', stop);

  const ready = new Promise<void>((resolve) => {
    let tail = '';
    child.stdout?.on('data', (chunk: Buffer) => {
      process.stdout.write(chunk);
      tail = tail.slice(-READY.length) + chunk;
      if (tail.includes(READY)) resolve();
    });
  });
  const exited = new Promise<number>((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ENOENT' ? new BuildError({ file: 'hugo', cause: NO_HUGO }) : error),
    );
    child.on('exit', (status, signal) => {
      const cause = received ?? signal;
      resolve(cause ? 128 + constants.signals[cause] : (status ?? 1));
    });
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, forward);
    process.off('exit', stop);
  });
  return { ready, exited };
}

/** The flags with which `hugo server` writes the pages and their listing to disk after each edit. */
export async function serverFlags(project: string): Promise<string[]> {
  const help = await ask(project, new HugoFlags(), ['server', '--help']).catch(() => '');
  // Before 0.123 the server renders to memory unless told otherwise.
  if (/^\s+--renderToDisk\b/m.test(help)) return ['--renderToDisk'];
  // Since then it skips the outputs that nobody is looking at, and a theme's listing is one of them.
  return partialPublishes(project) ? [] : ['--disableFastRender'];
}
