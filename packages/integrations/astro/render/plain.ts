/** Copies a value as JSON and dates. `replace` may stand in for any object on the way. */
export function toPlain(
  value: unknown,
  replace: (value: object) => unknown = () => undefined,
  ancestors: object[] = [],
): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value instanceof URL) return value.href;
  if (ancestors.includes(value)) return undefined;
  const replacement = replace(value);
  if (replacement !== undefined) return replacement;

  const path = [...ancestors, value];
  const copy = (item: unknown) => toPlain(item, replace, path);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(copy);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [key, copy(item)]));
}
