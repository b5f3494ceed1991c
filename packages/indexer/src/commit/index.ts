import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BuildError } from '../common/errors.js';
import { writing } from './faults.js';
import { formatLedger, kindOf, LEDGER, readIfFile, readLedger, removeFiles } from './ledger.js';
import { Staging } from './staging.js';

const MANIFEST = 'manifest.bin';
const DATA = 'data';

export interface Commit {
  /** Names the folder of the data files. */
  build: string;
  /** By path inside the bundle's folder. */
  runtime: Map<string, Uint8Array>;
  manifest: Uint8Array;
}

/** A bundle on its way into a folder. Until `commit` has replaced the manifest, the last one stays whole. */
export interface Output {
  /** Stages a data file. */
  add(name: string, bytes: Uint8Array): void;
  commit(commit: Commit): Promise<void>;
  /** Drops what was staged. It is harmless after `commit`, and never throws. */
  abort(): Promise<void>;
}

/** A staged file or folder, and its path inside the bundle's folder. */
type Move = [staged: string, name: string];

export async function openOutput(folder: string): Promise<Output> {
  const dir = resolve(folder);
  const staging = new Staging(dir);
  const data: string[] = [];

  const holds = (name: string, bytes: Uint8Array) => readIfFile(join(dir, name))?.equals(bytes);

  /** The moves that the folder needs, the manifest last. Files that are already right are left alone. */
  function plan({ build, runtime, manifest }: Commit): Move[] {
    const stagedData = join(staging.path, DATA);
    const moves: Move[] =
      data.length > 0 && !kindOf(join(dir, build))
        ? [[stagedData, build]]
        : data
            .map((name): Move => [join(stagedData, name), `${build}/${name}`])
            .filter(([staged, name]) => !holds(name, readFileSync(staged)));
    // New names go first, so that no script is in place before the files that it imports.
    const isTaken = (name: string) => Number(kindOf(join(dir, name)) !== undefined);
    const scripts = [...runtime].sort(([a], [b]) => isTaken(a) - isTaken(b));
    for (const [name, bytes] of [...scripts, [MANIFEST, manifest] as const]) {
      if (!holds(name, bytes)) moves.push([staging.write(`fixed/${name}`, bytes, name), name]);
    }
    return moves;
  }

  function move([staged, name]: Move): void {
    const file = join(dir, name);
    writing(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      renameSync(staged, file);
    });
  }

  /** Gives a function that puts the list in place, which needs no more room on the disk. */
  function stageLedger(stagedName: string, names: string[]): () => void {
    const bytes = Buffer.from(formatLedger(names.filter((name) => name !== LEDGER)));
    const staged = staging.write(stagedName, bytes, LEDGER);
    return () => {
      if (!holds(LEDGER, bytes)) move([staged, LEDGER]);
    };
  }

  function install(commit: Commit): void {
    const ours = readLedger(dir);
    const moves = plan(commit);
    refuseToReplace(
      [LEDGER, ...moves.map(([, name]) => name)]
        .filter((name) => ![undefined, ours.has(name) && 'file'].includes(kindOf(join(dir, name))))
        .map((name) => join(dir, name)),
    );

    const current = [...data.map((name) => `${commit.build}/${name}`), ...commit.runtime.keys(), MANIFEST];
    const kept = new Set([...current, LEDGER]);
    const stale = [...ours].filter((name) => !kept.has(name));
    const recordCurrent = stageLedger('ledger-after', current);
    // Recorded before they appear, so that a kill at any point leaves no file unaccounted for.
    stageLedger('ledger-during', [...current, ...stale])();
    moves.forEach(move);
    if (removeFiles(dir, stale).length === 0) recordCurrent();
    staging.removeAbandoned();
  }

  return {
    add(name, bytes) {
      staging.write(`${DATA}/${name}`, bytes, name);
      data.push(name);
    },
    async commit(commit) {
      try {
        await staging.takeTurn();
        writing(dir, () => install(commit));
      } finally {
        staging.remove();
      }
    },
    async abort() {
      staging.remove();
    },
  };
}

function refuseToReplace(files: string[]): void {
  if (files.length === 0) return;
  const cause =
    'the bundle needs this name, but Sitesift did not write what is there. Move it, or choose another "out" folder';
  throw new BuildError(files.map((file) => ({ file, cause })));
}
