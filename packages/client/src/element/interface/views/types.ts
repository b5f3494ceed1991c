// A view is a function of a model and actions. It reads the first, calls the second, and keeps nothing.
import type { HistoryEntry } from '../../../history/index.js';
import type { Hit } from '../../../search/types.js';
import type { Model } from '../model.js';
import type { SearchRequest } from '../request.js';

export type ViewModel = Readonly<Model>;

/** What a link leads to: a hit, a page from the history, or with neither, the search page. */
export interface Destination {
  hit?: Hit;
  /** What the history is to remember. */
  page?: Pick<HistoryEntry, 'url' | 'title' | 'section'>;
}

/** What the visitor can do. */
export interface Actions {
  /** Changes the filters or the order. */
  ask(change: Partial<SearchRequest>): void;
  setQuery(query: string): void;
  clearFilters(): void;
  more(): void;
  retry(): void;
  dismiss(): void;
  hover(row: number): void;
  pick(event: MouseEvent, destination: Destination): void;
  /** Removes an entry from the history, or all of them. */
  forget(entry?: HistoryEntry): void;
}
