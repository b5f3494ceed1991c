// The element until the visitor shows an interest in it, and while the interface is on its way.
import type { Attach, Load } from '../seam.js';
import { isDark, schemeAt } from '../theme.js';
import type { SiteSearchElement } from '../types.js';
import { MARKUP } from './markup.js';
import { isShortcut } from './shortcut.js';
import css from './styles.css';

const wordForSearch = (language?: string) => SEARCH_WORDS.split(`,${language || 0}`)[1]?.split(',')[0];

/** Draws the element at rest. Call the function that it returns after a move, or with a changed attribute. */
export function setUp(host: SiteSearchElement, load: Load) {
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync(css);
  root.innerHTML = MARKUP;
  const [slot, dialog, box] = root.children as unknown as HTMLDialogElement[];
  const [trigger] = slot.children as unknown as HTMLElement[];
  const [, input, spinner, failure] = box.children[0].children as unknown as HTMLInputElement[];
  let shortcuts: string[];
  let language: string | undefined;
  let isModal: boolean | undefined;
  let isStarted: boolean | undefined;
  let lastKey: KeyboardEvent | undefined;
  let tellInterface: (() => void) | undefined;

  const fail = (error: Error) => {
    isStarted = failure.hidden = false;
    lastKey = undefined;
    spinner.remove();
    // The loader has no room for translations, so a sign stands in until one comes, and when none can.
    const isEnglish = !language || language === 'en';
    failure.children[0].textContent = isEnglish ? 'Search error. Retry' : '⚠ ↻';
    if (!isEnglish) {
      load<{ default: { failed: string } }>(`locales/${language}.js`)
        .then((locale) => (failure.children[0].textContent = locale.default.failed))
        .catch(() => {});
    }
    host.dispatchEvent(
      new CustomEvent('sitesift-error', { bubbles: true, composed: true, detail: { error } }),
    );
  };

  /** Fetches the engine and the interface side by side. */
  const start = () => {
    if (isStarted) return;
    isStarted = true;
    // The interface asks for the engine again, and reports its failure.
    load('search.js').catch(() => {});
    load<{ attach: Attach }>('interface.js').then((module) => {
      spinner.remove();
      tellInterface = module.attach(host, load, lastKey);
    }, fail);
  };

  /** The dialog matches the page. The button or field gets colours of its own if its text would be lost. */
  const followTheme = () => {
    if (!host.isConnected) return observer.disconnect();
    const face = root.children[0].children[0] as HTMLElement;
    const scheme = schemeAt(host, observer, host);
    dialog.style.colorScheme = schemeAt(host, observer);
    face.style.colorScheme = scheme;
    face.className = isDark(getComputedStyle(host).color) === (scheme === 'dark') ? 'solid' : '';
  };
  const observer = new MutationObserver(followTheme);
  const darkPreference = matchMedia('(prefers-color-scheme:dark)');

  const onKeyDown = (event: KeyboardEvent) => {
    if (isShortcut(event, shortcuts) && host.getClientRects()[0]) {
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
    // Under a hidden ancestor the dialog cannot be seen, and would still block the page.
    if (!input.getClientRects()[0]) dialog.close();
    input.focus();
    input.select();
    input.dispatchEvent(new CustomEvent('input'));
  };
  input.onkeydown = (event) => (lastKey = event);
  slot.onclick = failure.onclick = () => host.open();
  for (const type of ['mouseover', 'focus', 'input']) root.addEventListener(type, start, true);

  return (attribute?: string) => {
    const wasModal = isModal;
    isModal = host.getAttribute('mode') === 'modal';
    if (isModal !== wasModal) {
      dialog.close();
      dialog.replaceChildren(box);
      root.replaceChildren(...(isModal ? [slot, dialog] : [box]));
    }
    shortcuts = (host.getAttribute('shortcut') ?? (isModal ? 'MOD+K' : '')).toUpperCase().split(' ');
    language = host.closest<HTMLElement>('[lang]')?.lang.split('-')[0];
    trigger.children[1].textContent = input.placeholder =
      host.getAttribute('placeholder') || wordForSearch(language) || 'Search';
    trigger.children[2].textContent = shortcuts[0]
      .replace('OFF', '')
      .replace('MOD+', /Mac/.test(navigator.userAgent) ? '⌘ ' : 'Ctrl ');

    const listen = host.isConnected ? addEventListener : removeEventListener;
    listen('keydown', onKeyDown);
    // A site that fades between its themes has the new colours only at the end.
    listen('transitionend', followTheme);
    listen.call(darkPreference, 'change', followTheme);
    followTheme();

    // There may be a search to show at once: the one that Back returns to, or the one in the address.
    if (history.state?.sitesift || (host.getAttribute('mode') === 'page' && location.search)) start();
    if (!attribute) tellInterface?.();
  };
}
