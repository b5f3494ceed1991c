import type { HistoryEntry } from '../../history/index.js';
import type { Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import { AddressBar } from './address-bar.js';
import { followLink } from './follow-link.js';
import { Frame } from './frame.js';
import { Model } from './model.js';
import type { SearchRequest } from './request.js';
import type { Actions, Destination } from './views/types.js';
import { forgetSearch, type LeftSearch, rememberSearch } from './way-back.js';

/** What the visitor can do to one element. Each action changes the model, and the frame draws it. */
export class Controller implements Actions {
  readonly model: Model;
  readonly frame: Frame;
  readonly addressBar = new AddressBar();

  /** The search last started. It resolves to whether its answer is the one on show. */
  #latest?: Promise<boolean>;

  constructor(
    readonly host: SiteSearchElement,
    load: Load,
  ) {
    this.frame = new Frame(host);
    this.model = new Model(host, load, () => this.draw());
  }

  get mode() {
    return this.model.settings.mode;
  }

  draw(): void {
    this.frame.draw(this.model, this);
  }

  /** Searches for what the input holds, or only opens the panel if that is the answer on show. */
  typed(delay = this.model.settings.delay): void {
    const { model, frame } = this;
    // On a page that overflows sideways, a phone may have panned away from the dialog's corner.
    if (!model.isOpen) frame.dialog?.scrollIntoView();
    const query = frame.input.value;
    if (query !== model.request.query) this.ask({ query }, delay);
    else if (model.busy || (model.answer && (model.isOpen || this.mode === 'page'))) {
      model.isOpen = true;
      this.draw();
    } else this.refresh();
  }

  /** Makes a request of the visitor's, which a search page also puts in the address. */
  ask(change: Partial<SearchRequest>, delay = 0): Promise<boolean> {
    forgetSearch(this.host);
    this.model.isOpen = true;
    this.model.active = -1;
    this.#latest = this.model.search({ pages: 1, order: [], ...change }, delay);
    if (this.mode === 'page') this.addressBar.write(this.model.request, change);
    return this.#latest;
  }

  /** Answers the request again, or another that the visitor did not just make, such as the address's. */
  refresh(request?: SearchRequest): Promise<boolean> {
    if (request) this.frame.input.value = request.query;
    this.model.isOpen = true;
    this.#latest = this.model.search(request);
    return this.#latest;
  }

  /** Shows a search as it was when the visitor left it for a hit. */
  async restore({ request, row, scrollY }: LeftSearch): Promise<void> {
    const answered = this.refresh(request);
    if (this.mode !== 'page') this.host.open();
    if (!(await answered)) return;
    // The hits came too late for the browser to scroll back to them.
    if (this.mode === 'page') scrollTo({ top: scrollY, behavior: 'instant' });
    else if (this.frame.rows[row]) this.moveTo(row);
  }

  close(): void {
    if (this.mode === 'page') return;
    const { model, frame } = this;
    model.stop();
    model.isOpen = false;
    model.active = -1;
    frame.dialog?.close();
    // A dialog gives the focus back to where it was, but keeps it if it was nowhere.
    if (frame.dialog) frame.input.blur();
    this.draw();
  }

  /** The visitor closes the search, and so will not want it again on coming back. */
  dismiss(): void {
    if (this.model.isOpen) forgetSearch(this.host);
    this.close();
  }

  setQuery(query: string): void {
    this.frame.input.value = query;
    this.frame.input.focus();
    this.typed(0);
  }

  clearFilters(): void {
    this.frame.input.focus();
    this.ask({ chosen: [] });
  }

  retry(): void {
    this.frame.input.focus();
    this.refresh();
  }

  /** Shows more hits, and goes to the first of them, which may have joined a group further up. */
  async more(): Promise<void> {
    const { model, frame } = this;
    if (model.request.pages !== model.answer?.request.pages) return;
    const hrefs = () => frame.rows.map((row) => row.getAttribute('href'));
    const before = hrefs();
    if (this.mode !== 'page') frame.input.focus();
    if (await this.ask({ pages: model.request.pages + 1, order: model.request.order }))
      this.moveTo(hrefs().findIndex((href) => !before.includes(href)));
  }

  forget(entry?: HistoryEntry): void {
    const { model } = this;
    this.frame.input.focus();
    if (entry) model.history?.remove(entry);
    else model.history?.clear();
    model.readHistory();
    model.active = Math.min(model.active, model.recent.length + model.suggested.length - 1);
    this.draw();
  }

  moveTo(row: number): void {
    if (this.mode === 'page') {
      (this.frame.rows[row] ?? this.frame.input).focus();
      return;
    }
    this.hover(row);
    this.frame.rows[row]?.scrollIntoView({ block: 'nearest' });
  }

  hover(row: number): void {
    if (row === this.model.active || this.mode === 'page') return;
    this.model.active = row;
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
    if (!model.isOpen) return this.typed(0);
    if (model.active < 0 && (model.idle || (model.busy && !(await this.#latest)))) return;
    const row = this.frame.rows[Math.max(0, model.active)];
    if (inNewTab && row instanceof HTMLAnchorElement && row.href) {
      // As a middle click, it is recorded in the history and leaves the search open.
      row.dispatchEvent(new MouseEvent('auxclick', { button: 1 }));
      open(row.href, '_blank', 'noopener');
    } else row?.click();
  }

  /** A link was clicked. */
  pick(event: MouseEvent, { hit, page }: Destination): void {
    if (event.button > 1) return;
    const { model, host } = this;
    const answer = model.showsHistory ? undefined : model.answer;
    const query = answer?.request.query ?? '';
    model.history?.record({ ...page, query, version: answer?.version });
    const opensElsewhere = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (opensElsewhere) return;

    const link = event.currentTarget as HTMLElement;
    const url = link.getAttribute('href') as string;
    // Before the event, whose listener may move on to another entry of the session history.
    if (answer) {
      const request = { ...answer.request, order: answer.results.hits.map((shown) => shown.url) };
      rememberSearch(host, { request, row: this.frame.rows.indexOf(link), scrollY });
    }
    if (!model.emit('sitesift-select', { query, url, hit })) event.preventDefault();
    this.close();
    followLink(host, event, url);
  }
}
