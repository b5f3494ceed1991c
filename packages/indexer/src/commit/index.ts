import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DATA_FOLDER } from '../../../client/src/face/format.js';
import { BuildError } from '../common/errors.js';
import { writing } from './faults.js';
import { formatLedger, kindOf, LEDGER, ledgerLines, readIfFile, readLedger, removeFiles } from './ledger.js';
import { Staging } from './staging.js';

/** A bundle on its way into a folder. Until `commit` has replaced the manifest, the last one stays whole. */
export interface Output {
  /** Stages a file of the data folder, by its path inside the bundle's. */
  add(path: string, bytes: Uint8Array): void;
  /** Puts the data in place, then the `fixed` files in their order. Gives the paths of the data files. */
  commit(fixed: Map<string, Uint8Array>): Promise<Set<string>>;
  /** Drops what was staged. It is harmless after `commit`, and never throws. */
  abort(): Promise<void>;
}

/** A staged file or folder, and its path inside the bundle's folder. */
type Move = [staged: string, name: string];

/**
 * `trusted` are data files that the caller put in this folder before. A name tells its content, so those that
 * are still there are neither staged nor read, which is most of what a rebuild would cost.
 */
export async function openOutput(folder: string, trusted = new Set<string>()): Promise<Output> {
  const dir = resolve(folder);
  const staging = new Staging(dir);
  const staged: string[] = [];
  const unstaged = new Map<string, Uint8Array>();

  const holds = (name: string, bytes: Uint8Array) => readIfFile(join(dir, name))?.equals(bytes);

  function stage(name: string, bytes: Uint8Array): void {
    staging.write(name, bytes, name);
    staged.push(name);
  }

  function planData(): Move[] {
    const kind = kindOf(join(dir, DATA_FOLDER));
    if (kind && kind !== 'folder') refuseToReplace([join(dir, DATA_FOLDER)]);
    const listed = kind ? readdirSync(join(dir, DATA_FOLDER)) : [];
    const present = new Set(listed.map((name) => `${DATA_FOLDER}/${name}`));
    for (const [name, bytes] of unstaged) if (!present.has(name)) stage(name, bytes);
    if (!kind && staged.length > 0) return [[join(staging.path, DATA_FOLDER), DATA_FOLDER]];
    return staged
      .map((name): Move => [join(staging.path, name), name])
      .filter(([file, name]) => !present.has(name) || !holds(name, readFileSync(file)));
  }

  function planFixed(fixed: Map<string, Uint8Array>): Move[] {
    return [...fixed]
      .filter(([name, bytes]) => !holds(name, bytes))
      .map(([name, bytes]) => [staging.write(`fixed/${name}`, bytes, name), name]);
  }

  function move([from, name]: Move): void {
    const file = join(dir, name);
    writing(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      renameSync(from, file);
    });
  }

  /** Gives a function that puts the list in place, which needs no more room on the disk. */
  function stageLedger(stagedName: string, text: string): () => void {
    const bytes = Buffer.from(text);
    const file = staging.write(stagedName, bytes, LEDGER);
    return () => {
      if (!holds(LEDGER, bytes)) move([file, LEDGER]);
    };
  }

  function install(fixed: Map<string, Uint8Array>): Set<string> {
    const ours = readLedger(dir);
    // Files that are already right are left alone.
    const moves = [...planData(), ...planFixed(fixed)];
    refuseToReplace(
      [LEDGER, ...moves.map(([, name]) => name)]
        .filter((name) => ![undefined, ours.has(name) && 'file'].includes(kindOf(join(dir, name))))
        .map((name) => join(dir, name)),
    );

    const data = new Set([...staged, ...unstaged.keys()]);
    const current = [...data, ...fixed.keys()];
    const kept = new Set([...current, LEDGER]);
    const stale = [...ours].filter((name) => !kept.has(name));
    const ledger = formatLedger(current);
    const recordCurrent = stageLedger('ledger-after', ledger);
    // Recorded before they appear, so that a kill at any point leaves no file unaccounted for.
    stageLedger('ledger-during', ledger + ledgerLines(stale))();
    moves.forEach(move);
    if (removeFiles(dir, stale).length === 0) recordCurrent();
    staging.removeAbandoned();
    return data;
  }

  return {
    add(name, bytes) {
      if (trusted.has(name)) unstaged.set(name, bytes);
      else stage(name, bytes);
    },
    async commit(fixed) {
      try {
        await staging.takeTurn();
        return writing(dir, () => install(fixed));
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
