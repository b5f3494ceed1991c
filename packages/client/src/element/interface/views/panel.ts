import { html, nothing } from 'lit/html.js';
import type { Controller } from '../controller.js';
import type { Model } from '../model.js';
import { fill, formatNumber } from '../strings.js';
import { facetsView, sortView } from './facets.js';
import { icon } from './icons.js';
import { historyRows, hitRows } from './rows.js';

/** A message repeats no more than the start of a long query. */
const quote = (text: string, query: string) =>
  fill(text, 'query', query.trim().replace(/(.{80}).+/su, '$1…'));

/** The number of hits in words; empty until there is an answer. */
function countOf({ answer, strings, settings }: Model): string {
  if (!answer || answer.kind === 'idle') return '';
  const { total } = answer.results;
  if (!total && answer.request.query) return quote(strings.noResults, answer.request.query);
  return fill(
    total === 1 ? strings.oneResult : strings.results,
    'count',
    formatNumber(total, settings.locale),
  );
}

/** Says how the hits differ from what was asked for. */
function noticeOf({ answer, strings }: Model): string {
  if (answer?.kind === 'titles') return strings.similar;
  const corrected = answer?.results.hits.length && answer.results.corrected;
  return corrected ? quote(strings.corrected, corrected) : '';
}

/** What a screen reader is told of an outcome. */
export const summaryOf = (model: Model): string =>
  model.error ? model.strings.error : [noticeOf(model), countOf(model)].filter(Boolean).join('. ');

/** What stands in for an empty list. */
function stateView(ui: Controller) {
  const { error, strings, answer, busy, idle } = ui.model;
  if (error) {
    return html`<div part="state error">
      ${icon('warning')}${strings.error}<small dir="ltr" lang="en">${error.message}</small>
      <button part="button retry" @click=${() => ui.retry()}>${strings.retry}</button>
    </div>`;
  }
  if (answer && answer.kind !== 'idle')
    return html`<div part="state empty">${icon('empty')}${countOf(ui.model)}</div>`;
  if (busy && !idle) return html`<div part="state loading"><i></i><i></i><i></i>${strings.loading}</div>`;
  return html`<div part="state start">${strings.start}</div>`;
}

function hintsView(ui: Controller, hasHistory: boolean) {
  const { strings } = ui.model;
  const hint = (keys: string[], text: string) =>
    html`<span>${keys.map((key) => html`<kbd>${key}</kbd>`)}${text}</span>`;
  return html`<div part="hints" aria-hidden="true">
    ${hint(['↑', '↓'], strings.navigate)}${hint(['↵'], strings.open)}
    ${hasHistory ? hint(['Del'], strings.remove) : nothing}
    ${ui.completion ? hint([ui.isRightToLeft ? '←' : '→'], strings.complete) : nothing}
  </div>`;
}

export function panelView(ui: Controller) {
  const { model, mode } = ui;
  const { answer, strings, request, settings, error } = model;
  const isPage = mode === 'page';
  const hits = answer?.results.hits ?? [];
  const hasAnswer = answer && answer.kind !== 'idle';
  // The history stays until the first answer comes, as one answer stays until the next.
  const hasHistory = !hasAnswer && !error && model.recent.length + model.suggested.length > 0;
  const hasRows = hasHistory || hits.length > 0;
  const isHidden = mode !== 'modal' && (!ui.isOpen || (!isPage && model.idle && !hasHistory && !error));
  const notice = noticeOf(model);
  const count = hits.length ? html`<span part="count">${countOf(model)}</span>` : nothing;
  const hasMore = answer?.kind === 'hits' && answer.results.total > settings.limit * answer.request.pages;
  const action = hasHistory
    ? html`<button part="button forget" @click=${() => ui.forget()}>${strings.clearHistory}</button>`
    : hasMore
      ? html`<button part="button more" @click=${() => request.pages > answer.request.pages || ui.more()}>${strings.more}</button>`
      : nothing;
  const isPopover = mode === 'inline' && 'popover' in ui.box;

  return html`<div part="panel" class=${mode} popover=${isPopover ? 'manual' : nothing} ?hidden=${isHidden}>
    ${isPage && answer ? facetsView(ui, answer) : nothing}
    <div class="main">
      ${isPage && answer && hits.length ? html`<div part="toolbar">${count}${answer.kind === 'hits' ? sortView(ui, answer) : nothing}</div>` : nothing}
      ${notice ? html`<div part="notice">${notice}</div>` : nothing}
      <div
        id="list"
        part="list"
        role=${isPage ? (hasHistory ? nothing : 'list') : 'listbox'}
        tabindex=${isPage ? nothing : -1}
        aria-label=${isPage ? nothing : ui.input.placeholder}
        aria-busy=${model.busy}
        ?hidden=${!hasRows}
      >${hasHistory ? historyRows(ui) : hitRows(ui, hits)}</div>
      ${hasRows ? html`<div part="footer">${isPage ? nothing : [hintsView(ui, hasHistory), count]}${action}</div>` : stateView(ui)}
    </div>
  </div>`;
}
