import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  DATA_EXTENSIONS,
  extensionOf,
  isMapping,
  readDataFile,
} from '../../indexer/src/options/config/data-file.js';
import { readText } from '../../indexer/src/sources/files/decode.js';
import { isMarkdownFile } from '../../indexer/src/sources/markdown/extensions.js';
import { readFrontMatter } from '../../indexer/src/sources/markdown/front-matter.js';
import type { Entry } from './render/note.js';

type Data = Record<string, unknown>;

/** An entry's item in a file: one of a list, one of an object by id, or else the whole file. */
function itemFinder(content: unknown): (id: string) => unknown {
  if (Array.isArray(content)) {
    const byId = new Map(content.filter(isMapping).map((item) => [String(item.id ?? item.slug), item]));
    return (id) => byId.get(id);
  }
  return (id) => (isMapping(content) && isMapping(content[id]) ? content[id] : content);
}

async function readItems(file: string): Promise<(id: string) => unknown> {
  // An unreadable encoding is a fault. Syntax that we refuse is not: a loader may have a parser of its own.
  if (existsSync(file)) readText(file, 'text');
  return itemFinder(await readDataFile(file).catch(() => undefined));
}

/** Reads data as its author wrote it. A schema drops the keys that it does not declare, such as `search`. */
export class SourceFiles {
  private readonly finders = new Map<string, Promise<(id: string) => unknown>>();

  constructor(private readonly root: string) {}

  frontMatterOf(path: string): Data | undefined {
    const file = resolve(this.root, path);
    if (!isMarkdownFile(path) || !existsSync(file)) return undefined;
    return readFrontMatter(readText(file, 'text'), path).data;
  }

  async dataOf({ id, filePath }: Entry): Promise<Data | undefined> {
    if (!filePath) return undefined;
    if (!DATA_EXTENSIONS.includes(extensionOf(filePath))) return this.frontMatterOf(filePath);
    const finder = this.finders.get(filePath) ?? readItems(resolve(this.root, filePath));
    this.finders.set(filePath, finder);
    const item = (await finder)(id);
    return isMapping(item) ? item : undefined;
  }
}
