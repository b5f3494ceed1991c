import { html, nothing } from 'lit/html.js';
import { listHits } from '../labels.js';
import { facetsView, sortView } from './facets.js';
import { countView, footerView } from './footer.js';
import { historyView } from './history.js';
import { hitsView } from './hits.js';
import { icon } from './icons.js';
import { countOf, noticeOf } from './summary.js';
import type { Actions, ViewModel } from './types.js';

/** What stands in for an empty list. */
function stateView(model: ViewModel, actions: Actions) {
  const { error, strings, hasAnswer, busy, idle } = model;
  if (error) {
    return html`<div part="state error">
      ${icon('warning')}${strings.error}<small dir="ltr" lang="en">${error.message}</small>
      <button part="button retry" @click=${() => actions.retry()}>${strings.retry}</button>
    </div>`;
  }
  if (hasAnswer) return html`<div part="state empty">${icon('empty')}${countOf(model)}</div>`;
  if (busy && !idle) return html`<div part="state loading"><i></i><i></i><i></i>${strings.loading}</div>`;
  return html`<div part="state start">${strings.start}</div>`;
}

function listView(model: ViewModel, actions: Actions, hasRows: boolean) {
  const { answer, settings, showsHistory } = model;
  const isPage = settings.mode === 'page';
  // Groups would break up an order that the visitor chose.
  const groups = listHits(answer?.results.hits ?? [], answer?.request.sort ? undefined : settings.group);
  const hasGroups = groups.length > 1;
  const pageRole = showsHistory || hasGroups ? nothing : 'list';
  return html`<div
    id="list"
    part="list"
    role=${isPage ? pageRole : 'listbox'}
    tabindex=${isPage ? nothing : -1}
    aria-label=${isPage ? nothing : model.label}
    aria-busy=${model.busy}
    ?hidden=${!hasRows}
  >${showsHistory ? historyView(model, actions) : hitsView(model, actions, groups, hasGroups)}</div>`;
}

/** The modal's panel is always there, and a drop-down only when it has something to say. */
function isShown({ settings, isOpen, hasAnswer, showsHistory, error, busy, idle }: ViewModel): boolean {
  if (settings.mode === 'inline')
    return isOpen && Boolean(hasAnswer || showsHistory || error || (busy && !idle));
  return isOpen || settings.mode === 'modal';
}

export function panelView(model: ViewModel, actions: Actions) {
  const { answer, settings, showsHistory } = model;
  const { mode } = settings;
  const hasHits = Boolean(answer?.results.hits.length);
  const hasRows = hasHits || showsHistory;
  const notice = noticeOf(model);
  const isPopover = mode === 'inline' && 'popover' in model.host;

  return html`<div part="panel" class=${mode} popover=${isPopover ? 'manual' : nothing} ?hidden=${!isShown(model)}>
    ${facetsView(model, actions)}
    <div class="main">
      ${mode === 'page' && hasHits ? html`<div part="toolbar">${countView(model)}${sortView(model, actions)}</div>` : nothing}
      ${notice ? html`<div part="notice">${notice}</div>` : nothing}
      ${listView(model, actions, hasRows)}
      ${hasRows ? footerView(model, actions) : stateView(model, actions)}
    </div>
  </div>`;
}
