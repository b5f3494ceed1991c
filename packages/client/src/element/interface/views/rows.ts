import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { HistoryEntry } from '../../../history/index.js';
import { isWebUrl } from '../../../history/urls.js';
import type { Hit, Range } from '../../../search/types.js';
import { splitAtRanges } from '../../marks.js';
import type { Controller } from '../controller.js';
import { icon } from './icons.js';

/** Tags shown on a hit. More would crowd out the excerpt. */
const MAX_TAGS = 4;

/** Draws one row: a link, or a button where there is no `href`. */
type Row = (
  part: string,
  href: string | undefined,
  onClick: (event: MouseEvent) => void,
  content: unknown,
) => TemplateResult;

/** Numbers the rows of one drawing. They are options of a listbox, except on a search page. */
function rowMaker(ui: Controller): Row {
  const isPage = ui.mode === 'page';
  let count = 0;
  return (part, href, onClick, content) => {
    const index = count++;
    const isActive = index === ui.active;
    if (isPage && !href) return html`<button class="row" part=${part} @click=${onClick}>${content}</button>`;
    return html`<a
      class="row"
      id="row-${index}"
      part=${isActive ? `${part} active` : part}
      href=${href ?? nothing}
      role=${isPage ? nothing : 'option'}
      tabindex=${isPage ? nothing : -1}
      aria-selected=${isPage ? nothing : isActive}
      aria-keyshortcuts=${part === 'entry' ? 'Delete' : nothing}
      @click=${onClick}
      @auxclick=${href ? onClick : nothing}
      @pointermove=${(event: PointerEvent) => event.pointerType !== 'touch' && ui.hover(index)}
    >${content}${isPage || part === 'entry' ? nothing : icon('enter')}</a>`;
  };
}

const marked = (text: string, ranges: Range[]) =>
  splitAtRanges(text, ranges, (match) => html`<mark part="mark">${match}</mark>`);

function hitContent(hit: Hit, hits: Hit[], showImage: boolean) {
  // With nothing else to tell two hits apart, their addresses do.
  const hasTwin = hits.some(
    (other) => other !== hit && other.title.toLowerCase() === hit.title.toLowerCase(),
  );
  const trail = hit.breadcrumb.join(' › ') || hit.collection || (hasTwin && hit.url);
  const tags = hit.tags.slice(0, MAX_TAGS);
  return html`
    ${showImage && isWebUrl(hit.image) ? html`<img part="image" src=${hit.image} alt="" loading="lazy">` : icon('page')}
    <div part="content">
      <div class="heading">
        <bdi part="title">${hit.title ? marked(hit.title, hit.titleRanges) : hit.url}</bdi>
        ${trail ? html`<bdi part="breadcrumb">${trail}</bdi>` : nothing}
      </div>
      ${hit.excerpt ? html`<div part="excerpt" dir="auto">${marked(hit.excerpt, hit.excerptRanges)}</div>` : nothing}
      ${tags.length ? html`<div part="tags">${tags.map((tag) => html`<bdi part="tag">${tag}</bdi>`)}</div>` : nothing}
    </div>`;
}

export function hitRows(ui: Controller, hits: Hit[]) {
  const { settings, extras } = ui.model;
  const row = rowMaker(ui);
  return hits.map((hit) => {
    const link = (part: string, url: string, content: unknown) =>
      row(part, extras.linkWithHighlight?.(url, hit) ?? url, (event) => ui.pick(event, hit, hit), content);
    const custom = extras.customHit?.(ui.host, hit, settings.locale);
    const sections = hit.sections
      .filter(({ url, title }) => title && isWebUrl(url))
      .slice(0, settings.sections);
    return html`<div part="result" lang=${hit.language || nothing} role=${ui.mode === 'page' ? 'listitem' : 'none'}>
      ${link('hit', hit.url, custom ?? hitContent(hit, hits, settings.images))}
      ${sections.map(({ url, title, titleRanges }) =>
        link('section', url, html`${icon('section')}<bdi>${marked(title, titleRanges)}</bdi>`),
      )}
    </div>`;
  });
}

export function historyRows(ui: Controller) {
  const { recent, suggested, strings } = ui.model;
  const isPage = ui.mode === 'page';
  const row = rowMaker(ui);

  // A listbox may hold no button, so there the cross is for the pointer and Delete is for the keyboard.
  const entry = (link: TemplateResult, name: string, what: HistoryEntry) =>
    html`<div class="entry">${link}${
      isPage
        ? html`<button part="remove" aria-label="${strings.remove}: ${name}" @click=${() => ui.forget(what)}>${icon('cross')}</button>`
        : html`<span part="remove" aria-hidden="true" title=${strings.remove} @click=${() => ui.forget(what)}>${icon('cross')}</span>`
    }</div>`;
  const group = (label: string, entries: TemplateResult[]) =>
    entries.length
      ? html`<div role="group" aria-label=${label}><div part="heading" aria-hidden="true">${label}</div>${entries}</div>`
      : nothing;

  return [
    group(
      strings.recent,
      recent.map((query) =>
        entry(
          row('entry', undefined, () => ui.setQuery(query), html`${icon('clock')}<bdi>${query}</bdi>`),
          query,
          { query },
        ),
      ),
    ),
    group(
      strings.suggested,
      suggested.map((page) =>
        entry(
          row(
            'entry',
            page.url,
            (event) => ui.pick(event, page),
            html`${icon('page')}<bdi>${page.title}</bdi>`,
          ),
          page.title,
          page,
        ),
      ),
    ),
  ];
}
