import { BuildError, type Problem } from '../../common/errors.js';
import { type FieldOptions, type FieldSource, fieldOptions, type Options } from '../../options/options.js';
import { BUILT_IN, type BuiltInField, type DefaultKeys, isBuiltIn } from './built-in.js';
import { foldKey, isBlank, type Lookup } from './lookup.js';
import type { PagePatch } from './patch.js';
import { keysOf, textsOf, toJson, ValueError } from './values.js';

export interface FieldContext {
  file: string;
  fields?: Options['fields'];
  warn: (problem: Problem) => void;
}

/** Built-in fields that `search: false` turns into stored ones. */
const MAY_BE_UNSEARCHED = ['description', 'tags', 'headings', 'body'];
const TEXT_FIELDS = ['title', ...MAY_BE_UNSEARCHED];
/** Built-in fields that every bundle can already filter by. */
const FILTERED = ['tags', 'date', 'collection'];

/** Reads one page's data through the `fields` option. */
export class FieldReader {
  readonly patch: PagePatch = {};
  /** The default keys that gave a value. */
  readonly usedKeys: string[] = [];
  private readonly declared = new Map<string, FieldOptions>();
  /** The keys that the owner said not to search. With `summary: { search: false }`, it is no description either. */
  private readonly unsearched = new Set<string>();

  constructor(
    private readonly lookup: Lookup,
    private readonly context: FieldContext,
  ) {
    for (const [name, field] of Object.entries(context.fields ?? {})) {
      this.declared.set(name, fieldOptions(field));
    }
    for (const [name, { from = name, search }] of this.declared) {
      if (search !== false || isBuiltIn(name) || typeof from === 'function') continue;
      for (const key of [from].flat()) this.unsearched.add(foldKey(key));
    }
  }

  read(defaults: DefaultKeys): PagePatch {
    const problems: Problem[] = [];
    for (const name of new Set([...Object.keys(BUILT_IN), ...this.declared.keys()])) {
      const field = this.declared.get(name) ?? {};
      try {
        if (isBuiltIn(name)) this.readBuiltIn(name, field, defaults[name]);
        else this.place(name, this.valueFrom(field.from ?? name), { search: true, store: true }, field);
      } catch (error) {
        problems.push(...problemsOf(error, this.context.file, name));
      }
    }
    if (problems.length) throw new BuildError(problems);
    return this.patch;
  }

  /** Searches the values of these keys as one more field, unless the options declare that field or that key. */
  readAlso(name: string, keys: string[]): void {
    if (this.declared.has(name)) return;
    const free = this.searchable(keys).filter((key) => !this.declared.has(key));
    try {
      this.place(name, this.valueFrom(free), { search: true }, {});
    } catch (error) {
      throw new BuildError(problemsOf(error, this.context.file, name));
    }
  }

  private searchable(keys: string[]): string[] {
    return keys.filter((key) => !this.unsearched.has(foldKey(key)));
  }

  private readBuiltIn(name: BuiltInField, field: FieldOptions, defaults: string[]): void {
    const keys = TEXT_FIELDS.includes(name) ? this.searchable(defaults) : defaults;
    const { file } = this.context;
    const warn = (cause: string) => this.context.warn({ file, cause });
    const isMapped = field.from !== undefined;
    // A field with no default keys, such as `body` in front matter, is read only if the options name it.
    const unmapped = !defaults.length && this.declared.has(name) ? [name] : keys;
    const sources = field.from ? [field.from] : unmapped;
    for (const source of sources) {
      const value = this.valueFrom(source);
      if (isBlank(value)) continue;
      const patch = BUILT_IN[name](value, { file, warn, isMapped, isNamed: isMapped || source === name });
      if (!patch) continue;
      if (typeof source === 'string') this.usedKeys.push(source);

      const isUnsearched = field.search === false && MAY_BE_UNSEARCHED.includes(name);
      if (!isUnsearched) Object.assign(this.patch, patch);
      const filter = field.filter && (isUnsearched || !FILTERED.includes(name));
      const sort = field.sort && name !== 'date';
      this.place(name, patch.tags ?? value, { store: isUnsearched }, { store: field.store, filter, sort });
      return;
    }
  }

  private valueFrom(source: FieldSource): unknown {
    if (typeof source === 'string') return this.lookup.get(source);
    if (Array.isArray(source)) {
      const values = source.map((path) => this.lookup.get(path)).filter((value) => !isBlank(value));
      return values.length === 1 ? values[0] : values.flat();
    }
    try {
      return source(this.lookup.data);
    } catch (error) {
      throw new ValueError(`could not be read: its function threw ${error}`);
    }
  }

  /** Puts a value wherever the field's options say: searched, stored, a filter, a sort key. */
  private place(name: string, value: unknown, defaults: FieldOptions, field: FieldOptions): void {
    if (isBlank(value)) return;
    const { patch } = this;
    const text = (field.search ?? defaults.search) ? textsOf(value).join(', ') : '';
    const keys = field.filter || field.sort ? keysOf(value) : [];
    if (text) patch.fields = [...(patch.fields ?? []), [name, text]];
    if (field.store ?? defaults.store) patch.meta = [...(patch.meta ?? []), [name, toJson(value)]];
    if (field.filter && keys.length) patch.filters = [...(patch.filters ?? []), [name, keys]];
    if (field.sort && keys.length) patch.sort = [...(patch.sort ?? []), [name, keys[0]]];
  }
}

/** Rethrows what is not the input's fault. */
export function problemsOf(error: unknown, file: string, field: string): Problem[] {
  if (error instanceof BuildError) return error.problems;
  if (error instanceof ValueError) return [{ file, cause: `the field "${field}" ${error.message}` }];
  throw error;
}
