/** Milliseconds of quiet before speaking, so that a word typed in one go is announced once. */
const PAUSE = 500;

/** A polite live region. */
export class Announcer {
  #region = document.createElement('div');
  #text = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(parent: HTMLElement) {
    this.#region.setAttribute('role', 'status');
    this.#region.setAttribute('aria-live', 'polite');
    parent.append(this.#region);
  }

  say(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    clearTimeout(this.#timer);
    // Emptied first, so that a new query with the same count is heard too.
    this.#region.textContent = '';
    if (text) this.#timer = setTimeout(() => this.#region.append(text), PAUSE);
  }
}
