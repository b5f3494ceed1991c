import { createHistory, type PredictedPage, type SearchHistory } from '../../history/index.js';
import { unescapePlusSigns } from '../../plus-signs.js';
import type { Load } from '../seam.js';
import type { SiteSearchElement, SiteSearchEventMap } from '../types.js';
import { type Answer, findAnswer, isLongEnough } from './answer.js';
import { completionOf } from './completion.js';
import { openEngine } from './engine.js';
import { type Extras, loadExtras } from './extras.js';
import { EMPTY_REQUEST, type SearchRequest } from './request.js';
import { readSettings, type Settings } from './settings.js';
import { english } from './strings.js';

const RECENT_SEARCHES = 4;
const SUGGESTED_PAGES = 5;

/** One spelling for all the addresses of a page. */
const pageOf = (url: string) =>
  unescapePlusSigns(new URL(url, location.href).href)
    .replace(/[?#].*/, '')
    .replace(/index\.html$/, '');

/** One element's search: what is asked, what is known, and the work in between. It draws nothing. */
export class Model {
  settings: Settings;
  strings = english;
  extras: Extras = {};
  request = EMPTY_REQUEST;
  /** The latest answer. It stays while the next is on its way, so that the list never blinks. */
  answer?: Answer;
  error?: Error;
  busy = false;
  /** Whether the panel is wanted. A search page's stays once it has come. */
  isOpen = false;
  /** The index of the row chosen by arrow or pointer, or -1. */
  active = -1;
  /** An input method is still putting the query's last word together. */
  isComposing = false;
  /** Measured by the frame before each drawing. */
  isRightToLeft = false;
  isNarrow = false;
  /** What the history offers while nothing is asked. */
  recent: string[] = [];
  suggested: PredictedPage[] = [];

  /** The query with its last word completed. */
  #suggestion = '';
  #history?: SearchHistory;
  #historyKey?: string;
  #running?: AbortController;

  constructor(
    readonly host: SiteSearchElement,
    readonly load: Load,
    readonly changed: () => void,
  ) {
    this.settings = readSettings(host);
  }

  /** Whether the visitor has asked for nothing yet. */
  get idle(): boolean {
    const { query, chosen, sort } = this.request;
    return !(isLongEnough(query, this.settings) || chosen.length || sort);
  }

  get hasAnswer(): boolean {
    return Boolean(this.answer && this.answer.kind !== 'idle');
  }

  /** The history stays until the first answer comes, as one answer stays until the next. */
  get showsHistory(): boolean {
    return !this.hasAnswer && !this.error && this.recent.length + this.suggested.length > 0;
  }

  /** The name of the input, the dialog and the modal's button. */
  get label(): string {
    return this.settings.placeholder ?? this.strings.search;
  }

  get completion(): string {
    if (this.idle) return '';
    return completionOf(this.request.query, this.#suggestion, this.isRightToLeft, this.answer);
  }

  get history(): SearchHistory | undefined {
    if (!this.settings.history) return undefined;
    const options = { ...this.host.historyOptions, bundle: this.settings.bundles[0] };
    const key = JSON.stringify(options);
    if (key !== this.#historyKey) {
      this.#history = createHistory(options);
      this.#historyKey = key;
    }
    return this.#history;
  }

  /** Returns false if a listener cancelled the event. */
  emit<Type extends keyof SiteSearchEventMap>(
    type: Type,
    detail: SiteSearchEventMap[Type]['detail'],
  ): boolean {
    const cancelable = type === 'sitesift-select';
    return this.host.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
    );
  }

  /** Reads the attributes and properties again, and loads the scripts that they call for. */
  async configure(): Promise<void> {
    this.#readSettings();
    // A search reports the failure, if there is ever one to make.
    openEngine(this.settings, this.load).catch(() => {});
    const { settings } = this;
    const extras = await loadExtras(this.host, settings, this.load);
    if (settings.locale === this.settings.locale) this.extras = extras;
    this.#readSettings();
  }

  #readSettings(): void {
    this.settings = readSettings(this.host);
    this.strings = { ...english, ...this.extras.translation, ...this.settings.strings };
  }

  stop(): void {
    this.#running?.abort();
    this.busy = false;
  }

  /** Starts afresh, as in another mode. */
  reset(): void {
    this.stop();
    this.request = EMPTY_REQUEST;
    this.answer = undefined;
    this.isOpen = false;
  }

  /** Answers a request, giving up the one before. It resolves to whether its answer is the one shown. */
  async search(change: Partial<SearchRequest> = {}, delay = 0): Promise<boolean> {
    this.stop();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.request = { ...this.request, ...change };
    try {
      await this.#run(delay, signal);
    } catch (error) {
      if (signal.aborted) return false;
      this.busy = false;
      this.answer = undefined;
      this.error = error as Error;
      this.changed();
      this.emit('sitesift-error', { error: this.error });
      return false;
    }
    return !signal.aborted;
  }

  async #run(delay: number, signal: AbortSignal): Promise<void> {
    const configured = this.configure();
    const { request, settings, idle, history, load } = this;
    if (settings.fault) throw settings.fault;
    if (idle) {
      this.error = undefined;
      this.#showHistory();
      if (settings.mode !== 'page') {
        this.answer = undefined;
        return this.changed();
      }
    }
    this.busy = true;
    this.changed();
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    signal.throwIfAborted();

    const { query } = request;
    if (!idle) this.emit('sitesift-search', { query });
    const [answer] = await Promise.all([
      openEngine(settings, load).then((search) => findAnswer(search, request, settings, history, signal)),
      configured,
    ]);
    signal.throwIfAborted();
    this.busy = false;
    // Half a word in an input method, such as "にほn", finds nothing, and that is no news.
    if (this.isComposing && !(answer.kind === 'hits' && answer.results.total)) return this.changed();
    this.answer = answer;
    this.active = -1;
    this.error = undefined;
    this.changed();
    if (!idle) this.emit('sitesift-results', { query, ...answer.results });
    if (answer.kind === 'hits' && /\S$/.test(answer.request.query))
      this.#suggest(query, signal).catch(() => {});
  }

  /** A completion comes after the hits, and its failure is not shown. */
  async #suggest(query: string, signal: AbortSignal): Promise<void> {
    const search = await openEngine(this.settings, this.load);
    const [suggestion = ''] = await search.suggest(query, {
      language: this.settings.language,
      limit: 1,
      signal,
    });
    signal.throwIfAborted();
    this.#suggestion = suggestion;
    this.changed();
  }

  #showHistory(): void {
    this.readHistory();
    if (!this.suggested.length) return;
    openEngine(this.settings, this.load)
      .then((search) => this.history?.prune(search))
      .then(
        () => {
          this.readHistory();
          this.changed();
        },
        // The pages stay unchecked, and are checked when they are next shown.
        () => {},
      );
  }

  readHistory(): void {
    const { history } = this;
    this.recent = history?.recent(RECENT_SEARCHES) ?? [];
    this.suggested = (history?.predict(SUGGESTED_PAGES + 1) ?? [])
      .filter(({ url }) => pageOf(url) !== pageOf(location.href))
      .slice(0, SUGGESTED_PAGES);
  }
}
