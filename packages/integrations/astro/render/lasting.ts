/**
 * Gives one value to every copy of this code that a dev server runs. After a full reload, which Tailwind asks for at each
 * edit, Vite runs the site's modules anew, while Astro keeps the middleware from before.
 */
export function lasting<T>(name: string, create: () => T): T {
  // Each build has this code in a file of its own, and so starts afresh.
  const key = Symbol.for(`sitesift ${name} ${import.meta.url}`);
  if (!(key in globalThis)) Reflect.set(globalThis, key, create());
  return Reflect.get(globalThis, key);
}
