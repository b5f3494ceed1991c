import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMarkdownFile } from '../../../indexer/src/face/files.js';
import {
  DATA_EXTENSIONS,
  extensionOf,
  isMapping,
  readDataFile,
  readFrontMatter,
} from '../../../indexer/src/face/readers.js';
import { BuildError } from '../../../indexer/src/index.js';
import { optsOut } from '../../shared/page-data.js';
import type { Entry } from '../render/note.js';

type Data = Record<string, unknown>;

/** Gives the data that a file holds for the entry with this id. */
type ItemFinder = (id: string) => unknown;

/** An entry's item in a data file: one of a list, one of an object by id, or else the whole file. */
function itemFinder(content: unknown): ItemFinder {
  // A loader's `parser` may pick one list out of several, as from `{ "dogs": [...], "cats": [...] }`.
  const lists = isMapping(content) ? Object.values(content).filter(Array.isArray) : [content];
  const items = lists.flat().filter(isMapping);
  const byId = new Map(items.map((item) => [String(item.id ?? item.slug), item]));
  if (!isMapping(content)) return (id) => byId.get(id);
  // A file that opts out as a whole takes its items with it.
  if (optsOut(content)) return (id) => (isMapping(content[id]) ? content[id] : content);
  return (id) => (isMapping(content[id]) ? content[id] : (byId.get(id) ?? content));
}

/** A key and the start of its value, in YAML, JSON or TOML: `search: false`, `"search": false`, `search = false`. */
const PAIR = /(?<![\w.-])([\w.-]+)["']?[ \t]*[:=](?=[ \t]*["'[]*([\w, ]*))/g;

/** Looks for an opt-out in text that cannot be parsed. A pair also counts under the key before it, as in `search: { exclude: true }`. */
function seemsToOptOut(text: string): boolean {
  const pairs = [...text.matchAll(PAIR)];
  return pairs.some(([, key, words], at) => {
    const pair = { [key]: words.split(/[, ]+/).slice(0, 1) };
    return optsOut(pair) || optsOut({ [key]: words }) || (at > 0 && optsOut({ [pairs[at - 1][1]]: pair }));
  });
}

/**
 * Reads data as its author wrote it, since a schema drops the keys that it does not declare, such as `search`.
 * Astro has read each of these files, perhaps with a loader's own parser, so one that we cannot read is no error.
 */
export class SourceFiles {
  /** One for each file that could not be parsed. */
  readonly warnings = new Set<string>();
  private readonly finders = new Map<string, Promise<ItemFinder>>();
  private readonly root: string;

  constructor(root: URL) {
    this.root = fileURLToPath(root);
  }

  async dataOf({ id, filePath }: Entry): Promise<Data | undefined> {
    if (!filePath) return undefined;
    if (!DATA_EXTENSIONS.includes(extensionOf(filePath))) return this.frontMatterOf(filePath);
    const finder = this.finders.get(filePath) ?? this.readItems(filePath);
    this.finders.set(filePath, finder);
    const item = (await finder)(id);
    return isMapping(item) ? item : undefined;
  }

  frontMatterOf(path: string): Data | undefined {
    const file = resolve(this.root, path);
    if (!isMarkdownFile(path) || !existsSync(file)) return undefined;
    // As Astro decodes it: a byte that is not UTF-8 spoils one letter, and no key.
    const text = readFileSync(file, 'utf8');
    try {
      return readFrontMatter(text, path).data;
    } catch (error) {
      const [head] = text.trimStart().split(/\n(?:---|\+\+\+)/, 1);
      return this.standIn(path, head, error);
    }
  }

  private async readItems(path: string): Promise<ItemFinder> {
    const file = resolve(this.root, path);
    if (!existsSync(file)) return () => undefined;
    try {
      return itemFinder(await readDataFile(file));
    } catch (error) {
      const data = this.standIn(path, readFileSync(file, 'utf8'), error);
      return () => data;
    }
  }

  /** The data for a file that we cannot parse. If it may hold an opt-out, its pages stay out. */
  private standIn(path: string, text: string, error: unknown): Data {
    if (!(error instanceof BuildError)) throw error;
    const isHidden = seemsToOptOut(text);
    const outcome = isHidden
      ? 'It seems to opt out of search, so its pages are left out'
      : 'Its pages are searched, with only the keys that Astro gives';
    this.warnings.add(`${path}: ${error.problems[0].cause}. ${outcome}.`);
    return isHidden ? { search: false } : {};
  }
}
