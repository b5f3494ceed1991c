/** The places in `keys` of each key that comes more than once, in order. Most come once, and get no list. */
export function placesSharing<Key>(keys: Key[]): number[][] {
  const firsts = new Map<Key, number>();
  const lists = new Map<number, number[]>();
  keys.forEach((key, place) => {
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, place);
    else if (!lists.get(first)?.push(place)) lists.set(first, [first, place]);
  });
  return [...lists.values()];
}
