import type { Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import { setUp } from './element.js';

/** Defines the element under each name that is free, and highlights the words that the address names. */
export function register(tags: string[], load: Load): void {
  for (const tag of tags) {
    if (customElements.get(tag)) continue;
    // A class serves one tag name only, so each name gets its own.
    customElements.define(
      tag,
      class extends HTMLElement {
        static observedAttributes = ['mode', 'placeholder', 'shortcut', 'theme'];
        #update = setUp(this as unknown as SiteSearchElement, load);
        connectedCallback() {
          this.#update();
        }
        disconnectedCallback() {
          this.#update();
        }
        attributeChangedCallback(attribute: string) {
          this.#update(attribute);
        }
      },
    );
  }
  if (/sitesift-highlight/.test(location.search)) load('highlight.js');
}
