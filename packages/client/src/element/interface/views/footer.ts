import { html, nothing } from 'lit/html.js';
import { isWebUrl } from '../../../history/urls.js';
import { withRequest } from '../request.js';
import { countOf } from './summary.js';
import type { Actions, ViewModel } from './types.js';

function hintsView({ strings, completion, isRightToLeft, showsHistory }: ViewModel) {
  const hint = (keys: string[], text: string) =>
    html`<span>${keys.map((key) => html`<kbd>${key}</kbd>`)}${text}</span>`;
  return html`<div part="hints" aria-hidden="true">
    ${hint(['↑', '↓'], strings.navigate)}${hint(['↵'], strings.open)}
    ${showsHistory ? hint(['Del'], strings.remove) : nothing}
    ${completion ? hint([isRightToLeft ? '←' : '→'], strings.complete) : nothing}
  </div>`;
}

/** Clears the history, leads on to the site's search page, or adds more hits. */
function buttonView({ answer, settings, strings, showsHistory }: ViewModel, actions: Actions) {
  if (showsHistory)
    return html`<button part="button forget" @click=${() => actions.forget()}>${strings.clearHistory}</button>`;
  if (answer?.kind !== 'hits') return nothing;
  if (settings.mode !== 'page' && isWebUrl(settings.searchPage)) {
    const href = withRequest(new URL(settings.searchPage, document.baseURI).href, answer.request);
    return html`<a part="button all" href=${href} @click=${(event: MouseEvent) => actions.pick(event, {})}>${strings.all}</a>`;
  }
  if (answer.results.total <= settings.limit * answer.request.pages) return nothing;
  return html`<button part="button more" @click=${() => actions.more()}>${strings.more}</button>`;
}

export const countView = (model: ViewModel) =>
  model.showsHistory ? nothing : html`<span part="count">${countOf(model)}</span>`;

export const footerView = (model: ViewModel, actions: Actions) =>
  html`<div part="footer">
    ${model.settings.mode === 'page' ? nothing : [hintsView(model), countView(model)]}${buttonView(model, actions)}
  </div>`;
