/** Wraps the functions of `astro:content`, to learn which entries the site has and which of them each page uses. */
import { KnownEntries } from './known-entries.js';
import { lasting } from './lasting.js';
import { type Entry, isEntry } from './note.js';
import { currentVisit } from './visit.js';

/** One for the whole site: `getStaticPaths` loads entries long before the pages that show them are visited. */
export const knownEntries = lasting('entries', () => new KnownEntries());

export function watchGetCollection(getCollection: (name: string, ...rest: unknown[]) => Promise<Entry[]>) {
  return async (name: string, ...rest: unknown[]) => {
    const entries = await getCollection(name, ...rest);
    currentVisit()?.lists.add(name);
    for (const entry of entries.filter(isEntry)) knownEntries.add(entry);
    return entries;
  };
}

export function watchGetEntry(getEntry: (...query: unknown[]) => Promise<unknown>) {
  return async (...query: unknown[]) => {
    const entry = await getEntry(...query);
    if (isEntry(entry)) {
      knownEntries.add(entry);
      currentVisit()?.seen.fetched.push(entry);
    } else if (typeof query[0] === 'string') {
      // The entry does not exist yet, so the page must be read again when its collection changes.
      currentVisit()?.lists.add(query[0]);
    }
    return entry;
  };
}

type Component = (...args: unknown[]) => unknown;

/** `render` may be called once for all pages, so what counts is the page on which its `Content` is shown. */
export function watchRender(render: (entry: unknown, ...rest: unknown[]) => Promise<{ Content: Component }>) {
  return async (entry: unknown, ...rest: unknown[]) => {
    const result = await render(entry, ...rest);
    if (!isEntry(entry)) return result;
    currentVisit()?.seen.fetched.push(entry);
    // A proxy keeps the properties by which Astro knows a component and finds its styles.
    const Content = new Proxy(result.Content, {
      apply(component, self, args) {
        currentVisit()?.seen.rendered.push(entry);
        return Reflect.apply(component, self, args);
      },
    });
    knownEntries.addContent(entry, Content);
    return { ...result, Content };
  };
}
