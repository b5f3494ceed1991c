// Turns what happens in and around the element into actions.
import type { Controller } from './controller.js';
import { onKeyDown } from './keyboard.js';
import { readRequest } from './request.js';
import { recallSearch } from './way-back.js';

function listenToInput(ui: Controller): void {
  const { model } = ui;
  const { input } = ui.frame;
  input.addEventListener('input', (event) => {
    model.isComposing = Boolean((event as InputEvent).isComposing);
    // `open()` fires this too, even where a hidden ancestor keeps the search from opening.
    if (input.getClientRects().length) ui.typed();
  });
  input.addEventListener('compositionend', () => {
    model.isComposing = false;
    // An empty answer was held back while the text was unfinished.
    if (!model.busy && model.answer?.request.query !== input.value) ui.refresh();
  });
  for (const type of ['focus', 'click']) input.addEventListener(type, () => model.isOpen || ui.typed(0));
  input.addEventListener('blur', () => ui.addressBar.endTyping());
}

/** These last as long as the element. */
export function listenInside(ui: Controller): void {
  const { frame } = ui;
  const { box, field, input, root } = frame;
  listenToInput(ui);
  box.addEventListener('keydown', (event) => onKeyDown(ui, event));
  root.addEventListener('mousedown', (event) => {
    const target = event.target as Node;
    // The dialog itself is the target only on its backdrop.
    if (target === frame.dialog) {
      event.preventDefault();
      ui.dismiss();
    }
    // Clicks leave the focus, and a phone's keyboard, with the input.
    const keepsFocus = (ui.mode === 'page' ? field : box).contains(target) && target !== input;
    if (keepsFocus) event.preventDefault();
    if (keepsFocus && field.contains(target)) input.focus();
  });
  box.addEventListener('focusout', (event) => {
    const next = event.relatedTarget as Node | null;
    // Neither putting a phone's keyboard away nor switching windows is leaving.
    const isLeaving = next
      ? !box.contains(next)
      : !root.activeElement && !matchMedia('(pointer:coarse)').matches;
    // Removing a focused node blurs it in the middle of a drawing, which must end before the next.
    if (isLeaving && ui.mode === 'inline') queueMicrotask(() => ui.close());
  });
  root.addEventListener('close', () => frame.dialog?.open || ui.dismiss(), true);

  let width = 0;
  new ResizeObserver(() => {
    const wasShown = width > 0;
    width = box.offsetWidth;
    // A dialog whose ancestor was hidden, as by a media query, would go on blocking the page.
    if (wasShown && !width) ui.close();
    else if (ui.mode === 'page') requestAnimationFrame(() => ui.draw());
  }).observe(field);
}

/** Shows what belongs to this entry of the session history, after Back or Forward. */
function onReturn(ui: Controller): void {
  ui.addressBar.endTyping();
  const left = recallSearch(ui.host);
  if (left) ui.restore(left);
  else if (ui.mode === 'page') ui.refresh(readRequest(location.search));
  else ui.close();
}

/** These last until `signal` says that the element has left the document. */
export function listenOutside(ui: Controller, signal: AbortSignal): void {
  const { frame } = ui;
  const options = { signal, capture: true, passive: true };
  for (const type of ['scroll', 'resize']) {
    for (const target of [window, visualViewport])
      target?.addEventListener(type, () => frame.placePanel(), options);
  }
  const onPointerDown = (event: Event) => {
    if (ui.mode === 'inline' && ui.model.isOpen && !event.composedPath().includes(ui.host)) ui.dismiss();
  };
  addEventListener('pointerdown', onPointerDown, options);
  addEventListener('popstate', () => onReturn(ui), options);
  addEventListener('pageshow', (event) => event.persisted && onReturn(ui), options);

  addEventListener('transitionend', () => frame.followTheme(), options);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => frame.followTheme(), options);
  signal.addEventListener('abort', () => frame.themeObserver.disconnect());
}
