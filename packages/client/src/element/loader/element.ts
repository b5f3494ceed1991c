import type { Attach, Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import css from './styles.css';

// Everything here counts towards the loader's 2 kB, which is why it repeats itself: repeats compress well.

const ICON =
  '<svg part=icon width=16 height=16 fill=none stroke=currentcolor stroke-width=2><path d=M11,11A5,5,0,1,0,3,3,5,5,0,1,0,11,11l4,4></svg>';

/** A class serves one tag name only, so each name gets its own. */
const createElementClass = (folder: string, load: Load): CustomElementConstructor =>
  class extends HTMLElement implements SiteSearchElement {
    static observedAttributes = ['mode', 'placeholder', 'shortcut'];

    declare renderHit: SiteSearchElement['renderHit'];
    declare strings: SiteSearchElement['strings'];
    declare historyOptions: SiteSearchElement['historyOptions'];

    #root: ShadowRoot;
    #trigger: HTMLElement;
    #dialog: HTMLDialogElement;
    #box: HTMLElement;
    #input: HTMLInputElement;
    #shortcuts!: string[];
    #isModal?: boolean;
    #started: unknown;
    #notify?: () => void;

    constructor() {
      super();
      // React and Vue set a property only where the element already has one.
      this.renderHit ??= undefined;
      this.strings ??= undefined;
      this.historyOptions ??= undefined;
      this.#root = this.attachShadow({ mode: 'open' });
      this.#root.adoptedStyleSheets = [new CSSStyleSheet()];
      this.#root.adoptedStyleSheets[0].replaceSync(css);
      this.#root.innerHTML = `<button part=trigger aria-haspopup=dialog>${ICON}<span></span><kbd part=shortcut></kbd></button><dialog part=dialog></dialog><div part=box><div part=field>${ICON}<input part=input role=combobox aria-expanded=false>`;
      [this.#trigger, this.#dialog, this.#box] = this.#root.children as unknown as HTMLDialogElement[];
      this.#input = this.#box.children[0].children[1] as HTMLInputElement;
      this.#trigger.onclick = () => this.open();
      this.#trigger.onpointerover =
        this.#trigger.onfocus =
        this.#box.onpointerover =
        this.#input.onfocus =
        this.#input.oninput =
          () => this.#start();
    }

    connectedCallback() {
      addEventListener('keydown', this);
      this.attributeChangedCallback();
      if (this.getAttribute('mode') === 'page' && /[?&](q=|sort=|filter\.)/.test(location.search))
        this.#start();
      this.#notify?.();
    }

    disconnectedCallback() {
      removeEventListener('keydown', this);
      this.#notify?.();
    }

    attributeChangedCallback() {
      const isModal = this.getAttribute('mode') === 'modal';
      if (isModal !== this.#isModal) {
        this.#isModal = isModal;
        this.#dialog.close();
        this.#dialog.replaceChildren(this.#box);
        this.#root.replaceChildren(...(isModal ? [this.#trigger, this.#dialog] : [this.#box]));
      }
      this.#shortcuts = (this.getAttribute('shortcut') ?? (isModal ? 'MOD+K' : '')).toUpperCase().split(' ');
      this.#trigger.children[1].textContent = this.#input.placeholder =
        this.getAttribute('placeholder') ||
        SEARCH_WORDS.split(`,${this.closest<HTMLElement>('[lang]')?.lang.split('-')[0] || 0}`)[1]?.split(
          ',',
        )[0] ||
        'Search';
      this.#trigger.children[2].textContent = this.#shortcuts[0]
        .replace('OFF', '')
        .replace('MOD+', /Mac/.test(navigator.userAgent) ? '⌘ ' : 'Ctrl ');
    }

    /** Listens for the shortcut. */
    handleEvent(event: KeyboardEvent) {
      const mod = event.ctrlKey || event.metaKey;
      // On a layout that is not Latin a letter is known by its place, and on some a bare `/` takes Shift.
      const key = event.key > '~' ? event.code[3] : event.key;
      const pressed = `${mod ? 'MOD+' : ''}${event.altKey ? 'ALT+' : ''}${mod && event.shiftKey ? 'SHIFT+' : ''}${key}`;
      if (
        this.#shortcuts.includes(pressed.toUpperCase()) &&
        !event.defaultPrevented &&
        this.getClientRects()[0] &&
        (mod || !(event.composedPath()[0] as Element).matches(':read-write,select'))
      ) {
        event.preventDefault();
        this.open();
      }
    }

    open(query = this.#input.value) {
      this.#input.value = query;
      if (this.#isModal) this.#dialog.showModal();
      this.#input.focus();
      this.#input.select();
      this.#input.dispatchEvent(new CustomEvent('input'));
    }

    #start() {
      // The interface asks for the engine again, and reports its failure.
      this.#started ||= [
        load('search.js').catch(() => {}),
        load<{ attach: Attach }>('interface.js').then(
          (module) => {
            this.#notify = module.attach(this, load, folder);
          },
          (error) => {
            this.#started = false;
            this.dispatchEvent(
              new CustomEvent('sitesift-error', { bubbles: true, composed: true, detail: { error } }),
            );
          },
        ),
      ];
    }
  };

/** Defines the element under each name that is free, and highlights the words that the address names. */
export function register(tags: string[], folder: string, load: Load): void {
  for (const tag of tags)
    customElements.get(tag) || customElements.define(tag, createElementClass(folder, load));
  if (/sitesift-highlight/.test(location.search)) load('highlight.js');
}
