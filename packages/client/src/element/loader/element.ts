import type { Attach, Load } from '../seam.js';
import css from './styles.css';

// Everything here counts towards the loader's 2 kB.

const ICON =
  '<svg part=icon width=16 height=16 fill=none stroke=currentColor stroke-width=2><path d="M11 11a5.500 5.500 0 1 0-.1.100L15 15"/></svg>';

/** Defines the element under each of the names that is still free. */
export function defineElement(tags: string[], folder: string, load: Load): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  if (location.search.includes('sitesift-highlight=')) load('highlight');

  for (const tag of tags) {
    if (customElements.get(tag)) continue;
    class SiteSearch extends HTMLElement {
      static get observedAttributes() {
        return ['mode', 'placeholder', 'shortcut'];
      }

      #trigger: HTMLElement;
      #dialog: HTMLDialogElement;
      #box: HTMLElement;
      #input: HTMLInputElement;
      #started: unknown;
      #notify?: () => void;

      constructor() {
        super();
        const root = this.attachShadow({ mode: 'open' });
        root.adoptedStyleSheets = [sheet];
        root.innerHTML = `<button part=trigger aria-haspopup=dialog>${ICON}<span part=label></span><kbd part=shortcut></kbd></button><dialog part=dialog></dialog><div part=box><div part=field>${ICON}<input part=input type=search autocomplete=off role=combobox aria-expanded=false></div></div>`;
        this.#input = root.querySelector('input') as HTMLInputElement;
        [this.#trigger, this.#dialog, this.#box] = root.children as unknown as [
          HTMLElement,
          HTMLDialogElement,
          HTMLElement,
        ];
        this.#trigger.onclick = () => this.open();
        for (const type of ['pointerover', 'focusin', 'input'])
          root.addEventListener(type, () => this.#start());
      }

      connectedCallback() {
        this.attributeChangedCallback();
        addEventListener('keydown', this);
        if (this.getAttribute('mode') === 'page' && /[?&](q=|sort=|filter\.)/.test(location.search))
          this.#start();
        this.#notify?.();
      }

      disconnectedCallback() {
        removeEventListener('keydown', this);
        this.#dialog.close();
        this.#notify?.();
      }

      attributeChangedCallback() {
        const root = this.shadowRoot as ShadowRoot;
        if (this.getAttribute('mode') !== 'modal') {
          this.#dialog.close();
          if (root.firstChild !== this.#box) root.replaceChildren(this.#box);
        } else if (this.#dialog.firstChild !== this.#box) {
          this.#dialog.replaceChildren(this.#box);
          root.replaceChildren(this.#trigger, this.#dialog);
        }
        const language = (this.closest<HTMLElement>('[lang]') ?? document.documentElement).lang;
        const [, label, keys] = this.#trigger.children;
        label.textContent =
          this.#dialog.ariaLabel =
          this.#input.ariaLabel =
          this.#input.placeholder =
            this.getAttribute('placeholder') ||
            SEARCH_WORDS.split(`,${language.toLowerCase().split('-')[0] || 'en'}:`)[1]?.split(',')[0] ||
            'Search';
        keys.textContent = this.#shortcuts()[0]
          .replace('off', '')
          .replace('mod+', /Mac/.test(navigator.userAgent) ? '⌘ ' : 'ctrl ');
      }

      /** Listens for the shortcut. */
      handleEvent(event: KeyboardEvent) {
        const mod = event.ctrlKey || event.metaKey;
        // On a layout that is not Latin, a letter is known by its place.
        const key = (event.key > '~' ? event.code[3] : event.key)?.toLowerCase();
        const pressed = `${mod ? 'mod+' : ''}${event.altKey ? 'alt+' : ''}${event.shiftKey && /\w/.test(key) ? 'shift+' : ''}${key}`;
        if (
          this.#shortcuts().includes(pressed) &&
          !event.defaultPrevented &&
          this.getClientRects()[0] &&
          (mod || !(event.composedPath()[0] as Element).matches(':read-write,select'))
        ) {
          event.preventDefault();
          this.open();
        }
      }

      open(query?: string) {
        this.#input.value = query ?? this.#input.value;
        if (this.#dialog.isConnected) this.#dialog.showModal();
        this.#input.focus();
        this.#input.select();
        this.#input.dispatchEvent(new Event('input'));
      }

      #shortcuts() {
        return (this.getAttribute('shortcut') ?? (this.getAttribute('mode') === 'modal' ? 'mod+k' : ''))
          .toLowerCase()
          .split(' ');
      }

      #start() {
        this.#started ||= Promise.all([
          load<{ attach: Attach }>('interface').then(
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
          // The interface imports the engine again, and reports its failure.
          load('search').catch(() => {}),
        ]);
      }
    }
    // React and Vue set a property only where the element already has one.
    Object.assign(SiteSearch.prototype, { renderHit: null, strings: null, historyOptions: null });
    customElements.define(tag, SiteSearch);
  }
}
