import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Seen } from './claim.js';
import { lasting } from './lasting.js';

/** What one page does with the content collections while it renders. */
export interface Visit {
  route: string;
  seen: Seen;
  /** The collections that it lists. */
  lists: Set<string>;
}

type Storage = Pick<AsyncLocalStorage<Visit>, 'getStore'> & {
  run(visit: Visit, render: () => Promise<Response>): Promise<Response>;
};

/** Has no storage until a page is prerendered, so that on-demand routes pay for none of this. */
const visits = lasting<{ storage?: Storage }>('visits', () => ({}));

/** For a runtime without `AsyncLocalStorage`, such as Cloudflare's under `astro dev`. There, pages are read one at a time. */
function singleVisitStorage(): Storage {
  let current: Visit | undefined;
  return {
    getStore: () => current,
    run(visit, render) {
      current = visit;
      return render().finally(() => {
        current = undefined;
      });
    },
  };
}

async function createStorage(): Promise<Storage> {
  // In a variable, to keep the name from bundlers.
  const name = 'node:async_hooks';
  try {
    const hooks: typeof import('node:async_hooks') = await import(/* @vite-ignore */ name);
    return new hooks.AsyncLocalStorage<Visit>();
  } catch {
    return singleVisitStorage();
  }
}

/** The visit of the page whose code is running, if the middleware is watching it. */
export const currentVisit = () => visits.storage?.getStore();

export async function duringVisit(render: (visit: Visit) => Promise<Response>): Promise<Response> {
  if (!visits.storage) {
    const created = await createStorage();
    visits.storage ??= created;
  }
  const seen = { passed: [], rendered: [], fetched: [], copied: [], addressed: [] };
  const visit: Visit = { route: '', seen, lists: new Set() };
  return visits.storage.run(visit, () => render(visit));
}
