import type { Controller } from './controller.js';

/** Each key's action. It returns whether it used the key. */
const ACTIONS: Record<string, (ui: Controller, event: KeyboardEvent) => boolean> = {
  ArrowDown: (ui, event) => step(ui, event, 1),
  ArrowUp: (ui, event) => step(ui, event, -1),
  ArrowRight: (ui, event) => !ui.model.isRightToLeft && complete(ui, event),
  ArrowLeft: (ui, event) => ui.model.isRightToLeft && complete(ui, event),
  End: complete,

  Enter(ui, event) {
    if (event.target !== ui.frame.input) return false;
    ui.submit(event.ctrlKey || event.metaKey);
    return true;
  },

  Escape(ui) {
    const { input, dialog, panel } = ui.frame;
    const canClose = ui.mode !== 'page' && (dialog || !panel.hidden);
    if (canClose) input.focus();
    else if (input.value) ui.setQuery('');
    else return false;
    ui.dismiss();
    return true;
  },

  Delete(ui, event) {
    const { rows } = ui.frame;
    const row = ui.mode === 'page' ? rows.find((link) => link === event.target) : rows[ui.model.active];
    const button = row?.parentElement?.querySelector<HTMLElement>('[part=remove]');
    button?.click();
    return Boolean(button);
  },
};

/** A search page moves the focus itself. The other forms move the active row, and wrap round at the ends. */
function step(ui: Controller, event: KeyboardEvent, by: 1 | -1): boolean {
  const { rows, input } = ui.frame;
  const { isOpen, active } = ui.model;
  if (ui.mode === 'page') {
    const next = rows.indexOf(event.target as HTMLElement) + by;
    const isOurs = event.target === input ? by > 0 : rows.includes(event.target as HTMLElement);
    if (isOurs && next < rows.length) ui.moveTo(next);
    return isOurs;
  }
  input.focus();
  const from = active < 0 && by < 0 ? rows.length : active;
  if (!isOpen) ui.typed(0);
  else if (rows.length && !event.altKey) ui.moveTo((from + by + rows.length) % rows.length);
  return true;
}

function complete(ui: Controller, event: KeyboardEvent): boolean {
  const { input } = ui.frame;
  const { completion } = ui.model;
  const isAtEnd = event.target === input && input.selectionStart === input.value.length;
  if (!completion || !isAtEnd || event.shiftKey) return false;
  ui.setQuery(input.value + completion);
  return true;
}

/** Safari ends a composition before its last keydown, which only the key code gives away. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export function onKeyDown(ui: Controller, event: KeyboardEvent): void {
  const isUsed = !isComposing(event) && Object.hasOwn(ACTIONS, event.key) && ACTIONS[event.key](ui, event);
  if (isUsed) event.preventDefault();
  // The page cannot see that a key went to an input in a shadow root, and would take it for its own shortcut.
  const isEditing =
    event.target === ui.frame.input && !event.ctrlKey && !event.metaKey && /^(.|Arrow.+)$/u.test(event.key);
  if (isUsed || isEditing) event.stopPropagation();
}
