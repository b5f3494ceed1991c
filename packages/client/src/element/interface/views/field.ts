import { html, nothing } from 'lit/html.js';
import type { Controller } from '../controller.js';
import { icon } from './icons.js';

/** What follows the input inside its field: the completion, the spinner and the buttons. */
export function fieldView(ui: Controller) {
  const { input, completion, model } = ui;
  const { strings } = model;
  return html`
    <span class="ghost" aria-hidden="true">${
      completion
        ? html`<span data-typed=${input.value}></span><span part="completion" @click=${() => ui.setQuery(input.value + completion)}>${completion}</span>`
        : nothing
    }</span>
    <span part="spinner" ?hidden=${!model.busy}></span>
    <button part="clear" tabindex="-1" aria-label=${strings.clear} ?hidden=${!input.value} @click=${() => ui.setQuery('')}>${icon('cross')}</button>
    ${ui.mode === 'modal' ? html`<button part="close" @click=${() => ui.close()}>${strings.close}</button>` : nothing}`;
}
