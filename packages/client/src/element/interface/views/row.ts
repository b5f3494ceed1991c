import { html, nothing, type TemplateResult } from 'lit/html.js';
import { icon } from './icons.js';
import type { Actions, ViewModel } from './types.js';

export interface Row {
  part: 'hit' | 'section' | 'entry';
  /** A row without one is a button. */
  href?: string;
  content: unknown;
  onClick(event: MouseEvent): void;
}

export type RowView = (row: Row) => TemplateResult;

/** Gives a view that numbers the rows of one drawing. They are options of a listbox, except on a search page. */
export function numberedRows(model: ViewModel, actions: Actions): RowView {
  const isPage = model.settings.mode === 'page';
  let count = 0;
  return ({ part, href, content, onClick }) => {
    const index = count++;
    const isActive = index === model.active;
    const isOpenedByEnter = !isPage && (isActive || (model.active < 0 && index === 0 && part === 'hit'));
    if (isPage && !href) return html`<button class="row" part=${part} @click=${onClick}>${content}</button>`;
    return html`<a
      class=${isOpenedByEnter ? 'row tinted' : 'row'}
      id="row-${index}"
      part=${isActive ? `${part} active` : part}
      href=${href ?? nothing}
      role=${isPage ? nothing : 'option'}
      tabindex=${isPage ? nothing : -1}
      aria-selected=${isPage ? nothing : isActive}
      aria-keyshortcuts=${part === 'entry' ? 'Delete' : nothing}
      @click=${onClick}
      @auxclick=${href ? onClick : nothing}
      @pointermove=${(event: PointerEvent) => event.pointerType !== 'touch' && actions.hover(index)}
    >${content}${isPage || part === 'entry' ? nothing : icon('enter')}</a>`;
  };
}

/** Rows under a heading. Screen readers get the heading as the group's name. */
export const groupView = (name: string, role: 'group' | 'list', rows: unknown) =>
  html`<div part="group" role=${role} aria-label=${name || nothing}>
    ${name ? html`<div part="heading" aria-hidden="true">${name}</div>` : nothing}${rows}
  </div>`;
