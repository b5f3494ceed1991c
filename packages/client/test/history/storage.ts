export const KEY = 'sitesift:history:/sitesift/';

/** A `Storage` in memory. `items` is what it holds. */
export function memoryStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

export const urls = (pages) => pages.map((page) => page.url);
