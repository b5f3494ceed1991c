import { createHash, randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BuildError } from '../../common/errors.js';

const MEMORY_BYTES = 2 * 1024 * 1024;

export type Spooled = Uint8Array | { at: number; length: number };

/**
 * Holds pages between reading and indexing: a small site's in memory, the rest in a nameless temporary file. Postings
 * that no next build needs may wait there too, until they are merged.
 */
export class Spool {
  private inMemory = 0;
  private descriptor?: number;
  private end = 0;
  /** By hash. A generator may write every page again for one edit, and those that are the same then keep their place. */
  private readonly places = new Map<string, Spooled>();

  get hasFile(): boolean {
    return this.descriptor !== undefined;
  }

  put(bytes: Uint8Array): Spooled {
    if (this.inMemory + bytes.length <= MEMORY_BYTES) {
      this.inMemory += bytes.length;
      return bytes;
    }
    return this.putOnDisk(bytes);
  }

  putOnDisk(bytes: Uint8Array): Spooled {
    const hash = createHash('sha1').update(bytes).digest('base64');
    const place = this.places.get(hash) ?? this.append(bytes);
    this.places.set(hash, place);
    return place;
  }

  private append(bytes: Uint8Array): Spooled {
    const at = this.end;
    try {
      this.descriptor ??= openNameless();
      for (let done = 0; done < bytes.length; ) {
        done += writeSync(this.descriptor, bytes, done, bytes.length - done, at + done);
      }
    } catch (error) {
      const cause = `a temporary file could not be written (${(error as Error).message}). Make room, or set TMPDIR`;
      throw new BuildError({ file: tmpdir(), cause });
    }
    this.end += bytes.length;
    return { at, length: bytes.length };
  }

  /** `room` is a buffer of the right length to read into, in place of a new one. */
  get(spooled: Spooled, room?: Uint8Array): Uint8Array {
    if (spooled instanceof Uint8Array) return spooled;
    const bytes = room ?? new Uint8Array(spooled.length);
    for (let done = 0; done < bytes.length; ) {
      const read = readSync(this.descriptor as number, bytes, done, bytes.length - done, spooled.at + done);
      if (!read) throw new BuildError({ file: tmpdir(), cause: 'a temporary file was cut short' });
      done += read;
    }
    return bytes;
  }

  release(spooled?: Spooled): void {
    if (spooled instanceof Uint8Array) this.inMemory -= spooled.length;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    this.inMemory = this.end = 0;
    this.places.clear();
  }
}

/** Unlinked at once, so that a killed build leaves nothing behind. */
function openNameless(): number {
  const file = join(tmpdir(), `sitesift-${randomUUID()}`);
  const descriptor = openSync(file, 'wx+', 0o600);
  unlinkSync(file);
  return descriptor;
}
