import { render } from 'lit/html.js';
import type { HistoryEntry } from '../../history/index.js';
import type { Hit } from '../../search/types.js';
import type { Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import { AddressBar } from './address-bar.js';
import { Announcer } from './announcer.js';
import { Model } from './model.js';
import { placeDropDown } from './placement.js';
import { EMPTY_REQUEST, type SearchRequest } from './request.js';
import { fieldView } from './views/field.js';
import { panelView, summaryOf } from './views/panel.js';

/** What the visitor can do to one element, and the drawing of the outcome. */
export class Controller {
  readonly model: Model;
  readonly root: ShadowRoot;
  readonly input: HTMLInputElement;
  readonly field: HTMLElement;
  readonly box: HTMLElement;
  readonly addressBar = new AddressBar();
  /** Whether the panel is wanted. A search page's stays once it has come. */
  isOpen = false;
  /** The index of the row that Enter would open, or -1. */
  active = -1;

  #announcer: Announcer;
  #shown: unknown;
  #latest?: Promise<boolean>;

  constructor(
    readonly host: SiteSearchElement,
    load: Load,
  ) {
    this.root = host.shadowRoot as ShadowRoot;
    this.input = this.root.querySelector('input') as HTMLInputElement;
    this.field = this.input.parentElement as HTMLElement;
    this.box = this.field.parentElement as HTMLElement;
    this.#announcer = new Announcer(this.box);
    this.model = new Model(host, load, () => this.draw());
  }

  get mode() {
    return this.model.settings.mode;
  }

  get dialog() {
    return this.box.closest('dialog');
  }

  get panel() {
    return this.box.querySelector('[part=panel]') as HTMLElement;
  }

  /** The links and recent searches that the arrow keys move through. */
  get rows(): HTMLElement[] {
    return this.panel.hidden ? [] : [...this.box.querySelectorAll<HTMLElement>('.row')];
  }

  get isRightToLeft(): boolean {
    return getComputedStyle(this.input).direction === 'rtl';
  }

  /**
   * The rest of the word being typed. One letter saves no key, and text of the other direction would
   * not line up with the input's.
   */
  get completion(): string {
    const { value } = this.input;
    const { suggestion } = this.model;
    const rest = suggestion.slice(value.length);
    const fits =
      !this.model.idle && /^\S\S+$/.test(rest) && suggestion.toLowerCase().startsWith(value.toLowerCase());
    return fits && /[\u0590-\u08ff]/.test(suggestion) === this.isRightToLeft ? rest : '';
  }

  /** Searches for what the input holds, or only opens the panel if that is the answer on show. */
  typed(delay = this.model.settings.delay): void {
    // On a page that overflows sideways, a phone may have panned away from the dialog's corner.
    if (!this.isOpen) this.dialog?.scrollIntoView();
    const query = this.input.value;
    const { request, answer, busy } = this.model;
    if (query !== request.query) this.ask({ query }, delay);
    else if (busy || (answer && (this.isOpen || this.mode === 'page'))) {
      this.isOpen = true;
      this.draw();
    } else this.refresh();
  }

  /** Makes a request of the visitor's, which a search page also puts in the address. */
  ask(change: Partial<SearchRequest>, delay = 0): Promise<boolean> {
    this.isOpen = true;
    this.active = -1;
    this.#latest = this.model.search({ pages: 1, ...change }, delay);
    if (this.mode === 'page') this.addressBar.write(this.model.request, change);
    return this.#latest;
  }

  refresh(request?: SearchRequest): void {
    if (request) this.input.value = request.query;
    this.isOpen = true;
    this.#latest = this.model.search(request);
  }

  close(): void {
    if (this.mode === 'page') return;
    this.model.stop();
    this.isOpen = false;
    this.active = -1;
    this.dialog?.close();
    // A dialog gives the focus back to where it was, but keeps it if it was nowhere.
    if (this.dialog) this.input.blur();
    this.draw();
  }

  /** Starts afresh in another mode, keeping the text. */
  reset(): void {
    this.model.stop();
    this.model.request = EMPTY_REQUEST;
    this.model.answer = undefined;
    this.isOpen = false;
  }

  setQuery(query: string): void {
    this.input.value = query;
    this.input.focus();
    this.typed(0);
  }

  retry(): void {
    this.input.focus();
    this.refresh();
  }

  /** Shows more hits, and goes to the first of them. */
  async more(): Promise<void> {
    const next = this.rows.length;
    if (this.mode !== 'page') this.input.focus();
    if (await this.ask({ pages: this.model.request.pages + 1 })) this.moveTo(next);
  }

  /** Removes an entry from the history, or all of them. */
  forget(entry?: HistoryEntry): void {
    this.input.focus();
    if (entry) this.model.history?.remove(entry);
    else this.model.history?.clear();
    this.model.readHistory();
    this.active = Math.min(this.active, this.model.recent.length + this.model.suggested.length - 1);
    this.draw();
  }

  moveTo(index: number): void {
    if (this.mode === 'page') {
      (this.rows[index] ?? this.input).focus();
      return;
    }
    this.active = index;
    this.draw();
    this.rows[index]?.scrollIntoView({ block: 'nearest' });
  }

  hover(index: number): void {
    if (index === this.active || this.mode === 'page') return;
    this.active = index;
    this.draw();
  }

  /** Enter: opens the active row, else the first hit of the query as it stands, once that is known. */
  async submit(inNewTab: boolean): Promise<void> {
    const { model } = this;
    if (model.error) return this.retry();
    if (this.mode === 'page') {
      this.addressBar.endTyping();
      model.history?.record({ query: model.request.query });
      return;
    }
    if (!this.isOpen) return this.typed(0);
    if (this.active < 0 && (model.idle || (model.busy && !(await this.#latest)))) return;
    const row = this.rows[Math.max(0, this.active)];
    if (inNewTab && row instanceof HTMLAnchorElement) {
      row.dispatchEvent(new MouseEvent('auxclick', { button: 1 }));
      open(row.href, '_blank', 'noopener');
    } else row?.click();
  }

  /** A link was clicked. `hit` is absent for a page from the history. */
  pick(event: MouseEvent, page: { url: string; title: string }, hit?: Hit): void {
    if (event.button > 1) return;
    const { answer, history } = this.model;
    const query = (hit && answer?.request.query) ?? '';
    history?.record({ ...page, query, version: hit && answer?.version });
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;

    const url = (event.currentTarget as Element).getAttribute('href') as string;
    if (!this.model.emit('sitesift-select', { query, url, hit })) event.preventDefault();
    this.close();
  }

  place(): void {
    if (this.mode === 'inline' && !this.panel.hidden) placeDropDown(this.panel, this.field);
  }

  draw(): void {
    const { input, model } = this;
    const isNewAnswer = this.#shown !== model.answer;
    this.#shown = model.answer;
    if (isNewAnswer) this.active = -1;

    render(fieldView(this), this.field);
    render(panelView(this), this.box);
    const { panel, rows } = this;
    if (panel.popover && panel.isConnected) panel.togglePopover(!panel.hidden);
    this.place();
    if (isNewAnswer && model.request.pages === 1) this.root.getElementById('list')?.scrollTo(0, 0);

    const label = model.settings.placeholder ?? model.strings.search;
    this.dialog?.setAttribute('aria-label', label);
    const isCombobox = this.mode !== 'page';
    const attributes = {
      placeholder: label,
      'aria-label': label,
      role: isCombobox ? 'combobox' : 'searchbox',
      'aria-autocomplete': isCombobox && 'list',
      'aria-expanded': isCombobox && String(rows.length > 0),
      'aria-controls': isCombobox && 'list',
      'aria-activedescendant': isCombobox && rows[this.active]?.id,
      enterkeyhint: 'search',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!value) input.removeAttribute(name);
      else if (input.getAttribute(name) !== value) input.setAttribute(name, value);
    }
    this.#announcer.say(this.isOpen && !model.busy ? summaryOf(model) : '');
  }
}
