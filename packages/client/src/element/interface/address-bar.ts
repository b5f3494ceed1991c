import { type SearchRequest, withRequest } from './request.js';

/** Keeps a search page's request in the address, with one step of Back for each thing that the visitor did. */
export class AddressBar {
  #isTyping = false;

  write(request: SearchRequest, change: Partial<SearchRequest>): void {
    const address = withRequest(location.href, request);
    const isTyping = change.query !== undefined;
    // Emptying the input ends a search: what is typed next is another, and Back returns to this one.
    const isEmptied = change.query === '';
    const isSameStep = (isTyping && this.#isTyping && !isEmptied) || change.pages;
    this.#isTyping = isTyping;
    if (address === location.href) return;
    try {
      // Routers ignore an entry that lacks their state, so it is carried over.
      history[isSameStep ? 'replaceState' : 'pushState'](history.state, '', address);
    } catch {
      // Safari refuses more than 100 changes in 10 seconds; the next one catches up.
    }
  }

  endTyping(): void {
    this.#isTyping = false;
  }
}
