import { render } from 'lit/html.js';
import { schemeAt } from '../theme.js';
import { Announcer } from './announcer.js';
import type { Model } from './model.js';
import { placeDropDown } from './placement.js';
import { fieldView } from './views/field.js';
import { panelView } from './views/panel.js';
import { summaryOf } from './views/summary.js';
import type { Actions } from './views/types.js';

/** Below this many ems, a search page has no room for a column of facets beside its hits. */
const NARROW_EMS = 41;

function setAttributes(element: Element, attributes: Record<string, string | false | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (!value) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/** The nodes that the loader made, and the drawing of a model into them. */
export class Frame {
  readonly root: ShadowRoot;
  readonly input: HTMLInputElement;
  readonly field: HTMLElement;
  readonly box: HTMLElement;
  readonly themeObserver = new MutationObserver(() => this.followTheme());

  #announcer: Announcer;
  #drawnAnswer: Model['answer'];

  constructor(readonly host: HTMLElement) {
    this.root = host.shadowRoot as ShadowRoot;
    this.input = this.root.querySelector('input') as HTMLInputElement;
    this.field = this.input.parentElement as HTMLElement;
    this.box = this.field.parentElement as HTMLElement;
    this.#announcer = new Announcer(this.box);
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

  get hasFocus(): boolean {
    return this.root.activeElement === this.input;
  }

  /** A dialog or a drop-down matches the page. A search page stands on whatever is behind the element. */
  followTheme(): void {
    const { host, panel, themeObserver } = this;
    if (!host.isConnected) return;
    const near = schemeAt(host, themeObserver, host);
    const page = panel.matches('.page') ? near : schemeAt(host, themeObserver);
    for (const child of this.root.children)
      child.setAttribute('data-scheme', child === this.dialog ? page : near);
    panel.dataset.scheme = page;
  }

  placePanel(): void {
    if (this.panel.matches('.inline:not([hidden])')) placeDropDown(this.panel, this.field);
  }

  draw(model: Model, actions: Actions): void {
    const style = getComputedStyle(this.input);
    model.isRightToLeft = style.direction === 'rtl';
    model.isNarrow = this.box.offsetWidth < NARROW_EMS * Number.parseFloat(style.fontSize);
    render(fieldView(model, actions), this.field);
    render(panelView(model, actions), this.box);

    const { panel } = this;
    this.followTheme();
    if (panel.popover && panel.isConnected) panel.togglePopover(!panel.hidden);
    this.placePanel();
    const isNewList = this.#drawnAnswer !== model.answer && model.request.pages === 1;
    if (isNewList) this.root.getElementById('list')?.scrollTo(0, 0);
    this.#drawnAnswer = model.answer;

    this.#describe(model);
    this.#announcer.say(model.isOpen && !model.busy ? summaryOf(model) : '');
  }

  /** Names the loader's nodes, in the page's language, and tells screen readers the input's state. */
  #describe({ label, settings, active }: Model): void {
    const { rows } = this;
    const triggerLabel = this.root.querySelector('[part=label]');
    if (triggerLabel && triggerLabel.textContent !== label) triggerLabel.textContent = label;
    this.host.querySelector('[slot=trigger]')?.setAttribute('aria-haspopup', 'dialog');
    this.dialog?.setAttribute('aria-label', label);
    const isCombobox = settings.mode !== 'page';
    // There is no `autocomplete="off"`: WebKit would empty the input on Back, and with no name it needs none.
    setAttributes(this.input, {
      placeholder: label,
      'aria-label': label,
      role: isCombobox ? 'combobox' : 'searchbox',
      'aria-autocomplete': isCombobox && 'list',
      'aria-expanded': isCombobox && String(rows.length > 0),
      'aria-controls': isCombobox && 'list',
      'aria-activedescendant': isCombobox && rows[active]?.id,
      enterkeyhint: 'search',
      autocapitalize: 'off',
      autocorrect: 'off',
      spellcheck: 'false',
    });
  }
}
