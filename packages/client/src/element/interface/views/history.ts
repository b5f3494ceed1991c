import { html, nothing } from 'lit/html.js';
import type { HistoryEntry } from '../../../history/index.js';
import { icon } from './icons.js';
import { groupView, numberedRows, type Row } from './row.js';
import type { Actions, ViewModel } from './types.js';

/** What an empty input offers: recent searches, and the pages likeliest to be wanted. */
export function historyView(model: ViewModel, actions: Actions) {
  const { recent, suggested, strings, settings } = model;
  const row = numberedRows(model, actions);

  function entryView(name: string, entry: HistoryEntry, link: Omit<Row, 'part'>) {
    const forget = () => actions.forget(entry);
    // A listbox may hold no button, so there the cross is for the pointer and Delete is for the keyboard.
    const cross =
      settings.mode === 'page'
        ? html`<button part="remove" aria-label="${strings.remove}: ${name}" @click=${forget}>${icon('cross')}</button>`
        : html`<span part="remove" aria-hidden="true" title=${strings.remove} @click=${forget}>${icon('cross')}</span>`;
    return html`<div class="entry">${row({ part: 'entry', ...link })}${cross}</div>`;
  }

  const searches = recent.map((query) =>
    entryView(
      query,
      { query },
      { content: html`${icon('clock')}<bdi>${query}</bdi>`, onClick: () => actions.setQuery(query) },
    ),
  );
  const pages = suggested.map(({ url, href = url, title, section }) =>
    entryView(
      title,
      { url },
      {
        href,
        content: html`${icon('page')}<bdi>${title}</bdi>${section ? html`<bdi part="target">${section}</bdi>` : nothing}`,
        onClick: (event) => actions.pick(event, { page: { url: href, title, section } }),
      },
    ),
  );
  return [
    searches.length ? groupView(strings.recent, 'group', searches) : nothing,
    pages.length ? groupView(strings.suggested, 'group', pages) : nothing,
  ];
}
