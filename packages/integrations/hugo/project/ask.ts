/** Questions put to the `hugo` on PATH. Asking changes nothing in the project. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { HugoFlags } from './flags.js';

const PATIENCE_MS = 300_000;

/** A folder or file that Hugo reads, as `hugo config mounts` gives it. */
export interface Mount {
  /** Absolute. */
  source: string;
  /** Where Hugo sees it, such as `layouts` or `content/docs`. */
  target: string;
  lang?: string;
  sites?: { matrix?: { languages?: string[] | null } };
}

/** Hugo is missing, or gave no answer. The message is its first complaint. */
export class NoAnswer extends Error {
  constructor(
    message: string,
    readonly isHugoMissing = false,
  ) {
    super(message);
  }
}

/** Gives `use` a temporary folder, and removes it afterwards. */
export async function withScratch<T>(use: (dir: string) => Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(tmpdir(), 'sitesift-'));
  try {
    return await use(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Runs Hugo in the project, and gives all that it prints. */
export async function ask(
  project: string,
  flags: HugoFlags,
  args: string[],
  env: Record<string, string> = {},
) {
  const same = flags.forQuestions();
  const { stdout, stderr } = await withScratch((scratch) =>
    promisify(execFile)('hugo', [...args, ...same.args], {
      cwd: project,
      // Even to answer, Hugo makes its folders and takes the lock that a running server needs.
      env: {
        ...process.env,
        ...same.env,
        HUGO_NOBUILDLOCK: 'true',
        HUGO_RESOURCEDIR: join(scratch, 'resources'),
        ...env,
      },
      maxBuffer: Number.POSITIVE_INFINITY,
      timeout: PATIENCE_MS,
    }),
  ).catch((error) => {
    const complaint = /^error.*/im.exec(`${error.stderr}\n${error.stdout}`)?.[0];
    throw new NoAnswer(complaint ?? error.message.split('\n')[0], error.code === 'ENOENT');
  });
  return `${stdout}\n${stderr}`;
}

/** The folder that Hugo builds into. If Hugo cannot say, its build will fail too, and show why. */
export async function askPublishDir(project: string, flags: HugoFlags): Promise<string> {
  let dir = flags.value('destination');
  if (!dir) {
    const config = await ask(project, flags, ['config']).catch(() => '');
    dir = /^publishdir = (["'])(.*)\1\r?$/m.exec(config)?.[2];
  }
  return resolve(project, dir || 'public');
}

/** The mounts of the project, then those of each of its themes and modules. */
export async function askMounts(project: string, flags: HugoFlags): Promise<Mount[][]> {
  const output = await withScratch((scratch) =>
    ask(project, flags, ['config', 'mounts'], { HUGO_PUBLISHDIR: scratch }),
  );
  // An indented JSON object for each module, perhaps among warnings.
  const modules = output.match(/^\{$.*?^\}/gms);
  if (!modules) throw new NoAnswer('"hugo config mounts" named no modules');
  return modules.map((text) => {
    const { dir, mounts }: { dir: string; mounts?: Mount[] } = JSON.parse(text);
    return (mounts ?? []).map((mount) => ({
      ...mount,
      source: resolve(project, dir, mount.source),
      target: mount.target.replaceAll('\\', '/').replace(/^\/|\/$/g, ''),
    }));
  });
}
