import { existsSync } from 'node:fs';
import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import { isMarkdownFile } from '../../../indexer/src/face/files.js';
import { hashOf } from '../../shared/live-pages.js';
import { type Entry, isEntry, keyOf } from '../render/note.js';
import { toPlain } from '../render/plain.js';
import type { Site } from '../site.js';
import { type DevServer, importModule, vitePath } from './modules.js';

/** `posts/otters.md` and `posts/otters/index.md` are both in `posts`. */
const folderOf = (file: string) => dirname(file.replace(/\/index\.\w+$/, ''));

interface StoredEntry extends Entry {
  digest?: string | number;
  deferredRender?: boolean;
}

/** The state of the content collections at one moment. */
export class ContentVersions {
  /** A hash of each entry by its key, and of each whole collection by its name. */
  readonly versions = new Map<string, string>();
  /** The path of each entry's file, by its key. */
  readonly files = new Map<string, string>();
  /** By file: whether it is a module, as MDX is, or is shown from Astro's store of entries. */
  private readonly isModule = new Map<string, boolean>();
  private readonly folders = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly server: DevServer,
  ) {}

  /** Reads the collections that these entry keys and collection names need, unless it has them. */
  async load(keys: Iterable<string>): Promise<void> {
    for (const key of keys) {
      const [name] = key.split('/', 1);
      if (this.versions.has(name)) continue;
      const { getCollection } = await importModule<{
        getCollection(name: string): Promise<StoredEntry[]>;
      }>(this.server, 'astro:content');
      const root = fileURLToPath(this.site.config.root);
      const all: string[] = [];
      for (const entry of await getCollection(name)) {
        const version = hashOf(
          JSON.stringify(toPlain(entry.digest === undefined ? entry : [entry.digest, entry.data])),
        );
        const own = keyOf(entry);
        this.versions.set(own, version);
        all.push(entry.id, version);
        if (!entry.filePath) continue;
        const file = vitePath(root, entry.filePath);
        this.files.set(own, file);
        this.isModule.set(file, entry.deferredRender ?? false);
        this.folders.add(folderOf(file));
      }
      this.versions.set(name, hashOf(all.join()));
    }
  }

  /** Whether a change to this file shows only once Astro has saved its store, which is a change of its own. */
  awaitsStore(file: string): boolean {
    return this.isModule.has(file) && (!this.isModule.get(file) || !existsSync(file));
  }

  /**
   * Whether a file is an entry's, or is Markdown beside one. Astro takes in a new entry half a second after the save at
   * the soonest, and no longer knows one that is deleted.
   */
  mayHold(file: string): boolean {
    return this.isModule.has(file) || (isMarkdownFile(file) && this.folders.has(folderOf(file)));
  }
}

/** Splits a page's props into the entries that they hold and a hash of all else. */
export function describeProps(props: unknown): { shape: string; entries: string[] } {
  const entries: string[] = [];
  const rest = toPlain(props, (value) => {
    if (!isEntry(value)) return undefined;
    entries.push(keyOf(value));
    return keyOf(value);
  });
  return { shape: hashOf(JSON.stringify(rest) ?? ''), entries };
}
