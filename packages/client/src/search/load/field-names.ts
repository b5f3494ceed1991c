import { SearchError } from '../../format/error.js';
import { type IndexManifest, isBorrowed } from '../../format/manifest.js';

/** Ends the name of a filter's second column, whose values can be filtered by but are never offered as facets. */
export const UNSHOWN = ':unshown';

export const fieldNames = (indexes: IndexManifest[]): string[] => [
  ...new Set(
    indexes.flatMap(({ fields }) => fields.map(([name]) => name).filter((name) => !isBorrowed(name))),
  ),
];

export const columnNames = (indexes: IndexManifest[], ...kinds: string[]): string[] => [
  ...new Set(
    indexes.flatMap(({ columns }) =>
      columns.flatMap(([name, kind]) => (kinds.includes(kind) ? [name.replace(UNSHOWN, '')] : [])),
    ),
  ),
];

export function unknownName(kind: string, name: string, valid: Iterable<string>): SearchError {
  return new SearchError(
    'query',
    `No ${kind} is called "${name}". The valid ones are: ${[...valid].join(', ')}.`,
  );
}
