import { html, nothing } from 'lit/html.js';
import { icon } from './icons.js';
import type { Actions, ViewModel } from './types.js';

/** What follows the input inside its field: the completion, the spinner and the buttons. */
export function fieldView(model: ViewModel, actions: Actions) {
  const { strings, completion, busy, settings } = model;
  const { query } = model.request;
  // An unseen copy of the query pushes the completion to where the typed text ends.
  const ghost = html`<span data-typed=${query}></span><span part="completion" @click=${() => actions.setQuery(query + completion)}>${completion}</span>`;
  return html`
    <span class="ghost" aria-hidden="true">${completion ? ghost : nothing}</span>
    <span part="spinner" ?hidden=${!busy}></span>
    <button part="clear" tabindex="-1" aria-label=${strings.clear} ?hidden=${!query} @click=${() => actions.setQuery('')}>${icon('cross')}</button>
    ${settings.mode === 'modal' ? html`<button part="close" @click=${() => actions.dismiss()}>${strings.close}</button>` : nothing}`;
}
