// Keeps a search in the page's entry of the session history, so that Back finds it as it was left.
// The loader looks for `history.state.sitesift` too.
import type { SearchRequest } from './request.js';

export interface LeftSearch {
  request: SearchRequest;
  /** The row that was opened. */
  row: number;
  /** How far the page was scrolled, which matters on a search page. */
  scrollY: number;
}

/** Names one element on one page. Some routers copy an entry's state to the next. */
function placeOf(host: Element): string {
  const index = [...document.querySelectorAll(host.localName)].indexOf(host);
  return `${host.localName} ${index} ${location.href}`;
}

function write(sitesift?: LeftSearch & { place: string }): void {
  const state = history.state ?? {};
  // A router's own state is kept, so it has to be an object that can take one more property.
  if (state.constructor !== Object) return;
  try {
    history.replaceState({ ...state, sitesift }, '');
  } catch {
    // Safari limits how often the history changes. Back then finds an empty box.
  }
}

export function rememberSearch(host: Element, search: LeftSearch): void {
  write({ ...search, place: placeOf(host) });
}

export function recallSearch(host: Element): LeftSearch | undefined {
  const left = history.state?.sitesift;
  return left?.place === placeOf(host) ? left : undefined;
}

export function forgetSearch(host: Element): void {
  if (recallSearch(host)) write();
}
