/** Makes `value` the newest in `cache`, and drops the oldest beyond `most`. */
export function keep<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value, most: number): Value {
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > most) cache.delete(cache.keys().next().value as Key);
  return value;
}
