import type { Attach } from '../seam.js';
import { Controller } from './controller.js';
import { onKeyDown } from './keyboard.js';
import { readRequest } from './request.js';
import frameCss from './styles/frame.css';
import listCss from './styles/list.css';
import pageCss from './styles/page.css';

const sheet = new CSSStyleSheet();
sheet.replaceSync(frameCss + listCss + pageCss);

function listenInside(ui: Controller): void {
  const { box, input, root } = ui;
  input.addEventListener('input', () => ui.typed());
  input.addEventListener('focus', () => ui.isOpen || ui.typed(0));
  input.addEventListener('blur', () => ui.addressBar.endTyping());
  input.addEventListener('click', () => ui.isOpen || ui.typed(0));
  box.addEventListener('keydown', (event) => onKeyDown(ui, event));
  // Clicks leave the focus, and a phone's keyboard, with the input.
  box.addEventListener('mousedown', (event) => {
    const target = event.target as Node;
    if (target === input || (ui.mode === 'page' && !ui.field.contains(target))) return;
    event.preventDefault();
    if (ui.field.contains(target)) input.focus();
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
  root.addEventListener('close', () => ui.dialog?.open || ui.close(), true);
}

function listenOutside(ui: Controller, signal: AbortSignal): void {
  const options = { signal, capture: true, passive: true };
  for (const type of ['scroll', 'resize']) {
    for (const target of [window, visualViewport]) target?.addEventListener(type, () => ui.place(), options);
  }
  addEventListener(
    'pointerdown',
    (event) => ui.mode === 'inline' && ui.isOpen && !event.composedPath().includes(ui.host) && ui.close(),
    options,
  );
  addEventListener(
    'popstate',
    () => {
      ui.addressBar.endTyping();
      if (ui.mode === 'page') ui.refresh(readRequest(location.search));
      else ui.close();
    },
    options,
  );
}

/** Brings the element up to date with its attributes, and with whatever happened before it was listening. */
async function resume(ui: Controller): Promise<void> {
  const { mode } = ui;
  const configured = ui.model.configure();
  if (ui.mode !== mode) ui.reset();
  const linked = readRequest(location.search);
  const isLinked = ui.mode === 'page' && (linked.query || linked.chosen.length || linked.sort);
  const hasNewText = ui.input.value !== ui.model.request.query;
  if (isLinked && !hasNewText) ui.refresh(linked);
  else if (ui.isOpen && !hasNewText) ui.refresh();
  else if (ui.root.activeElement === ui.input || (ui.mode === 'page' && hasNewText)) ui.typed(0);
  else ui.draw();
  await configured;
  ui.draw();
}

/** Completes the element that the loader drew. */
export const attach: Attach = (host, load) => {
  const ui = new Controller(host, load);
  ui.root.adoptedStyleSheets = [...ui.root.adoptedStyleSheets, sheet];
  const failure = ui.field.querySelector('[part=error]');
  if (failure?.matches(':focus-within')) ui.input.focus();
  failure?.remove();
  listenInside(ui);
  new MutationObserver((changes) => {
    const isOurs = changes.some(({ attributeName }) => !/^(class|style|data-.*)$/.test(attributeName ?? ''));
    if (isOurs && host.isConnected) resume(ui);
  }).observe(host, { attributes: true });

  let connection: AbortController | undefined;
  const onMove = () => {
    if (connection) {
      connection.abort();
      ui.model.stop();
      // A dialog that is moved stays open, but is no longer modal.
      ui.close();
    }
    if (!host.isConnected) return;
    connection = new AbortController();
    listenOutside(ui, connection.signal);
    resume(ui);
  };
  ui.draw();
  onMove();
  return onMove;
};
