import type { Attach, Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import css from './styles.css';

// Everything here counts towards the loader's 2 kB, which is why it repeats itself: repeats compress well.

const ICON =
  '<svg part=icon width=16 height=16 fill=none stroke=currentcolor><path d=M15,15,11,11A1,1,0,1,0,3,3,1,1,0,1,0,11,11></svg>';

/** Draws the element at rest. Call the function that it returns after a move, or with a changed attribute. */
function setUp(host: SiteSearchElement, load: Load) {
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync(css);
  root.innerHTML = `<button part=trigger aria-haspopup=dialog>${ICON}<span></span><small part=shortcut></small></button><dialog part=dialog></dialog><div part=box><div part=field>${ICON}<input part=input role=combobox aria-expanded=false><small part=error role=alert hidden>Search error. <button part=retry><u>Retry`;
  const [trigger, dialog, box] = root.children as unknown as HTMLDialogElement[];
  const [, input, failure] = box.children[0].children as unknown as HTMLInputElement[];
  let shortcuts: string[];
  let isModal: boolean | undefined;
  // biome-ignore lint/correctness/noUnusedVariables: `||=` reads it
  let started: unknown;
  let notify: (() => void) | undefined;

  const start = () => {
    // The interface asks for the engine again, and reports its failure.
    started ||= [
      load('search.js').catch(() => {}),
      load<{ attach: Attach }>('interface.js').then(
        (module) => {
          notify = module.attach(host, load);
        },
        (error) => {
          started = failure.hidden = false;
          host.dispatchEvent(
            new CustomEvent('sitesift-error', { bubbles: true, composed: true, detail: { error } }),
          );
        },
      ),
    ];
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const mod = event.ctrlKey || event.metaKey;
    // On a layout that is not Latin a letter is known by its place, and on some a bare `/` takes Shift.
    const key = event.key > '~' ? event.code[3] : event.key;
    const pressed = `${mod ? 'MOD+' : ''}${event.altKey ? 'ALT+' : ''}${mod && event.shiftKey ? 'SHIFT+' : ''}${key}`;
    if (
      shortcuts.includes(pressed.toUpperCase()) &&
      !event.defaultPrevented &&
      host.offsetWidth &&
      (mod || !(event.composedPath()[0] as Element).matches(':read-write,select'))
    ) {
      event.preventDefault();
      host.open();
    }
  };

  // React and Vue set a property only where the element already has one.
  host.renderHit ??= undefined;
  host.strings ??= undefined;
  host.historyOptions ??= undefined;
  host.open = (query = input.value) => {
    input.value = query;
    if (isModal) dialog.showModal();
    input.focus();
    input.select();
    input.dispatchEvent(new CustomEvent('input'));
  };
  trigger.onclick = failure.onclick = () => host.open();
  trigger.onmouseover = trigger.onfocus = box.onmouseover = input.onfocus = input.oninput = start;
  // The dialog itself is the target only on its backdrop.
  dialog.onmousedown = (event) => {
    if (event.target === dialog) {
      event.preventDefault();
      dialog.close();
    }
  };

  return (attribute?: string) => {
    const wasModal = isModal;
    isModal = host.getAttribute('mode') === 'modal';
    if (isModal !== wasModal) {
      dialog.close();
      dialog.replaceChildren(box);
      root.replaceChildren(...(isModal ? [trigger, dialog] : [box]));
    }
    shortcuts = (host.getAttribute('shortcut') ?? (isModal ? 'MOD+K' : '')).toUpperCase().split(' ');
    trigger.children[1].textContent = input.placeholder =
      host.getAttribute('placeholder') ||
      SEARCH_WORDS.split(`,${host.closest<HTMLElement>('[lang]')?.lang.split('-')[0] || 0}`)[1]?.split(
        ',',
      )[0] ||
      'Search';
    trigger.children[2].textContent = shortcuts[0]
      .replace('OFF', '')
      .replace('MOD+', /Mac/.test(navigator.userAgent) ? '⌘ ' : 'Ctrl ');
    (host.isConnected ? addEventListener : removeEventListener)('keydown', onKeyDown);
    if (host.getAttribute('mode') === 'page' && /[?&](q=|sort=|filter\.)/.test(location.search)) start();
    if (!attribute) notify?.();
  };
}

/** Defines the element under each name that is free, and highlights the words that the address names. */
export function register(tags: string[], load: Load): void {
  // A class serves one tag name only, so each name gets its own.
  for (const tag of tags)
    customElements.get(tag) ||
      customElements.define(
        tag,
        class extends HTMLElement {
          static observedAttributes = ['mode', 'placeholder', 'shortcut'];
          #update = setUp(this as never, load);
          connectedCallback() {
            this.#update();
          }
          disconnectedCallback() {
            this.#update();
          }
          attributeChangedCallback(attribute: string) {
            this.#update(attribute);
          }
        },
      );
  if (/sitesift-highlight/.test(location.search)) load('highlight.js');
}
