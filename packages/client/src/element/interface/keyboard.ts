import type { Controller } from './controller.js';

/** Each key's action. It returns whether it used the key. */
const ACTIONS: Record<string, (ui: Controller, event: KeyboardEvent) => boolean> = {
  ArrowDown: (ui, event) => step(ui, event, 1),
  ArrowUp: (ui, event) => step(ui, event, -1),
  ArrowRight: (ui, event) => !ui.isRightToLeft && complete(ui, event),
  ArrowLeft: (ui, event) => ui.isRightToLeft && complete(ui, event),
  End: complete,

  Enter(ui, event) {
    if (event.target === ui.input) ui.submit(event.ctrlKey || event.metaKey);
    return event.target === ui.input;
  },

  Escape(ui) {
    if (ui.mode !== 'page' && (ui.dialog || !ui.panel.hidden)) {
      ui.input.focus();
      ui.close();
      return true;
    }
    if (!ui.input.value) return false;
    ui.setQuery('');
    ui.close();
    return true;
  },

  Delete(ui, event) {
    const row = ui.mode === 'page' ? ui.rows.find((link) => link === event.target) : ui.rows[ui.active];
    const button = row?.parentElement?.querySelector<HTMLElement>('[part=remove]');
    button?.click();
    return Boolean(button);
  },
};

function step(ui: Controller, event: KeyboardEvent, by: number): boolean {
  const { rows } = ui;
  if (ui.mode === 'page') {
    const next = rows.indexOf(event.target as HTMLElement) + by;
    const isOurs = event.target === ui.input ? by > 0 : rows.includes(event.target as HTMLElement);
    if (isOurs && next < rows.length) ui.moveTo(next);
    return isOurs;
  }
  ui.input.focus();
  if (!ui.isOpen) ui.typed(0);
  else if (rows.length && !event.altKey)
    ui.moveTo((Math.max(ui.active, by > 0 ? -1 : 0) + by + rows.length) % rows.length);
  return true;
}

function complete(ui: Controller, event: KeyboardEvent): boolean {
  const { input, completion } = ui;
  const isAtEnd = event.target === input && input.selectionStart === input.value.length;
  if (!completion || !isAtEnd || event.shiftKey) return false;
  ui.setQuery(input.value + completion);
  return true;
}

export function onKeyDown(ui: Controller, event: KeyboardEvent): void {
  // Safari ends the composition before its last keydown, which only the key code gives away.
  const isComposing = event.isComposing || event.keyCode === 229;
  const isUsed = !isComposing && Object.hasOwn(ACTIONS, event.key) && ACTIONS[event.key](ui, event);
  if (isUsed) event.preventDefault();
  // The page cannot see that a key went to an input in a shadow root, and would take it for its own shortcut.
  const isEditing =
    event.target === ui.input && !event.ctrlKey && !event.metaKey && /^(.|Arrow.+)$/u.test(event.key);
  if (isUsed || isEditing) event.stopPropagation();
}
