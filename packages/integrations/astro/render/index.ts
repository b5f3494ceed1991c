// Bundled into the site's server code, which may run at the edge: nothing here imports a Node module.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { APIContext, MiddlewareHandler } from 'astro';
import { claimOf, type Seen } from './claim.js';
import { type Entry, formatNote, isEntry, keyOf, type Note } from './note.js';
import { toPlain } from './plain.js';

export interface RenderSettings {
  dev: boolean;
  /** Percent-encoded, with a slash at both ends. */
  base: string;
  /** The patterns of the routes that are not pages. */
  endpoints: string[];
}

/** The key of `locals` that marks a dev server's request as the indexer's. */
export const INDEXING = 'sitesiftIndexing';

interface Visit extends Seen {
  route: string;
  lists: Set<string>;
}

/** Absent until a page is prerendered, so on-demand routes pay for none of this. */
let visits: AsyncLocalStorage<Visit> | undefined;
let visitsReady: Promise<AsyncLocalStorage<Visit>> | undefined;

/** For pages that are given only an entry's data, or only its id. */
const entriesByData = new WeakMap<object, Entry>();
const entriesByCollection = new Map<string, Map<string, Entry>>();

export function watchGetCollection(getCollection: (name: string, ...rest: unknown[]) => Promise<Entry[]>) {
  return async (name: string, ...rest: unknown[]) => {
    const entries = await getCollection(name, ...rest);
    visits?.getStore()?.lists.add(name);
    const byId = entriesByCollection.get(name) ?? new Map<string, Entry>();
    entriesByCollection.set(name, byId);
    for (const entry of entries.filter(isEntry)) {
      entriesByData.set(entry.data, entry);
      byId.set(entry.id, entry);
    }
    return entries;
  };
}

export function watchGetEntry(getEntry: (...query: unknown[]) => Promise<unknown>) {
  return async (...query: unknown[]) => {
    const entry = await getEntry(...query);
    if (isEntry(entry)) visits?.getStore()?.fetched.push(entry);
    // The page changes if the entry is written later.
    else if (typeof query[0] === 'string') visits?.getStore()?.lists.add(query[0]);
    return entry;
  };
}

export function watchRender(render: (entry: unknown, ...rest: unknown[]) => Promise<unknown>) {
  return (entry: unknown, ...rest: unknown[]) => {
    if (isEntry(entry)) visits?.getStore()?.rendered.push(entry);
    return render(entry, ...rest);
  };
}

function recordRoute(visit: Visit, { props = {}, params, routePattern }: APIContext): void {
  visit.route = routePattern;
  for (const value of [props, ...Object.values(props)]) {
    const entry = isEntry(value) ? value : entriesByData.get(value as object);
    if (entry) visit.passed.push(entry);
  }
  for (const id of Object.values(params)) {
    for (const byId of entriesByCollection.values()) {
      const entry = byId.get(String(id));
      // A draft has no page to outbid a tag that shares its name.
      if (entry && !entry.data.draft) visit.addressed.push(entry);
    }
  }
}

/**
 * Reading an imported image's `src` makes Astro publish the original file. Each version has a way round:
 * a `clone` in Astro 5, and later a symbol for the same value.
 */
function quietImage(value: object): object | undefined {
  if (!('format' in value && 'src' in value)) return undefined;
  const rawSrc = Object.getOwnPropertySymbols(value).find(
    (key) => typeof Reflect.get(value, key) === 'string',
  );
  if (!rawSrc) return Reflect.get(value, 'clone');
  return Object.fromEntries(
    Object.keys(value).map((key) => [key, Reflect.get(value, key === 'src' ? rawSrc : key)]),
  );
}

function noteOf(visit: Visit, context: APIContext, base: string, html: string, ok: boolean): Note {
  const { route, lists, ...seen } = visit;
  const claim = claimOf(seen, decodeURI(context.url.pathname.slice(base.length)), html);
  if (claim) {
    const { collection, id, filePath, data } = claim.entry;
    claim.entry = { collection, id, filePath, data: toPlain(data, quietImage) as Entry['data'] };
  }
  return {
    route,
    isPage: ok && /^\s*<!doctype|<html[\s>]/i.test(html),
    claim,
    uses: [...new Set(Object.values(seen).flat().map(keyOf))],
    lists: [...lists],
  };
}

async function createVisits(): Promise<AsyncLocalStorage<Visit>> {
  // In a variable, to keep the name from bundlers.
  const name = 'node:async_hooks';
  const hooks: typeof import('node:async_hooks') = await import(/* @vite-ignore */ name);
  visits = new hooks.AsyncLocalStorage();
  return visits;
}

/** Ends each prerendered page with a note. The integration takes the notes off before anyone sees the pages. */
export function createMiddleware({ dev, base, endpoints }: RenderSettings): MiddlewareHandler {
  return async (context, next) => {
    const isWanted = context.isPrerendered && (!dev || INDEXING in context.locals);
    if (!isWanted || endpoints.includes(context.routePattern)) return next();
    visitsReady ??= createVisits();
    const storage = await visitsReady;

    // A rewrite runs the middleware again, inside the first run.
    const outer = storage.getStore();
    const visit = outer ?? {
      route: '',
      passed: [],
      rendered: [],
      fetched: [],
      addressed: [],
      lists: new Set(),
    };
    recordRoute(visit, context);
    if (outer) return next();

    return storage.run(visit, async () => {
      const response = await next();
      if (!response.body || response.headers.has('location')) return response;
      const page = await response.arrayBuffer();
      const note = formatNote(noteOf(visit, context, base, new TextDecoder().decode(page), response.ok));
      const noted = new Response(await new Blob([page, note]).arrayBuffer(), response);
      noted.headers.delete('content-length');
      return noted;
    });
  };
}
