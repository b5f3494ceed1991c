import { BuildError } from '../../common/errors.js';
import { foldKey } from '../../sources/data/lookup.js';
import { FIELD_OPTION_NAMES, OPTION_NAMES } from '../check.js';
import { isMapping } from './data-file.js';

/** Renames `Root_Selector` and the like to the name in `names`. Other keys stay, for the caller to refuse. */
function respell(object: Record<string, unknown>, names: readonly string[], file: string) {
  const written = new Map<string, string>();
  const entries = Object.entries(object).map(([key, value]): [string, unknown] => {
    const name = names.find((candidate) => foldKey(candidate) === foldKey(key)) ?? key;
    if (written.has(name)) {
      throw new BuildError({ file, cause: `"${written.get(name)}" and "${key}" are the same key. Keep one` });
    }
    written.set(name, key);
    return [name, value];
  });
  // `key:` with nothing after it, or `null`, leaves the default in place.
  return Object.fromEntries(entries.filter(([name, value]) => value !== null || !names.includes(name)));
}

/** Gives a config's keys their proper spelling. The names of the user's own fields stay as written. */
export function respellKeys(config: Record<string, unknown>, file: string): Record<string, unknown> {
  const options = respell(config, OPTION_NAMES, file);
  if (isMapping(options.fields)) {
    options.fields = Object.fromEntries(
      Object.entries(options.fields).map(([name, field]) => [
        name,
        isMapping(field) ? respell(field, FIELD_OPTION_NAMES, file) : field,
      ]),
    );
  }
  return options;
}
