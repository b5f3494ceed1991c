import type { HistoryOptions } from './types.js';
import { isWebUrl } from './urls.js';

const FORMAT = 1;

export interface StoredPage {
  url: string;
  title: string;
  /** The bundle in which the page was last known to exist. */
  version: string;
  /** The section at which the page was last opened: its fragment, with the `#`, and its heading. */
  fragment?: string;
  section?: string;
}

export interface Visit {
  url: string;
  /** Milliseconds since the epoch. */
  time: number;
  /** Normalised; empty when the page was not picked from hits. */
  query: string;
}

/** Stored as JSON, with `format` beside these. */
export interface Stored {
  /** The newest first. */
  searches: string[];
  /** In the order of the last prediction. */
  pages: StoredPage[];
  /** The oldest first. */
  visits: Visit[];
}

export interface Store {
  read(): Stored;
  write(data: Stored): void;
  clear(): void;
}

export const isText = (value: unknown): value is string => typeof value === 'string';
const listOf = <T>(value: unknown, isValid: (item: T) => boolean): T[] =>
  Array.isArray(value) ? value.filter((item) => item && isValid(item)) : [];

/** Keeps whatever is well formed. */
function salvage(data?: Partial<Record<keyof Stored, unknown>>): Stored {
  return {
    searches: listOf<string>(data?.searches, isText),
    pages: listOf<StoredPage>(data?.pages, (page) => isWebUrl(page.url) && isText(page.title)),
    visits: listOf<Visit>(
      data?.visits,
      (visit) => isText(visit.url) && isText(visit.query) && Number.isFinite(visit.time),
    ),
  };
}

/** One key for every spelling of a bundle's address. */
function keyOf(bundle: string | URL): string {
  const site = globalThis.location?.origin ?? 'http://localhost';
  const { href } = new URL(bundle, globalThis.document?.baseURI ?? site);
  return `sitesift:history:${href.replace(/\/?$/, '/').replace(`${site}/`, '/')}`;
}

/**
 * Reads the storage afresh each time, so that tabs add to each other's history. Where the storage is
 * blocked or full, or holds a later format, the history lasts as long as the page.
 */
export function openStore({ bundle = '/sitesift/', storage }: HistoryOptions): Store {
  const key = keyOf(bundle);
  // Merely naming `localStorage` throws where it is blocked.
  const area = () => storage ?? localStorage;
  let unsaved: Stored | undefined;

  function parse() {
    try {
      return JSON.parse(area().getItem(key) ?? '{}') ?? {};
    } catch {
      return {};
    }
  }

  return {
    read() {
      if (unsaved) return unsaved;
      const data = parse();
      return salvage(data.format === FORMAT ? data : undefined);
    },
    write(data) {
      unsaved = data;
      if (parse().format > FORMAT) return;
      try {
        area().setItem(key, JSON.stringify({ format: FORMAT, ...data }));
        unsaved = undefined;
      } catch {}
    },
    clear() {
      unsaved = salvage();
      try {
        area().removeItem(key);
        unsaved = undefined;
      } catch {}
    },
  };
}
