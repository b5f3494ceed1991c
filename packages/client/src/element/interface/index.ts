// The entry of the bundle's interface.js, which completes the element that the loader drew.
import type { Attach } from '../seam.js';
import { Controller } from './controller.js';
import { isComposing } from './keyboard.js';
import { listenInside, listenOutside } from './listeners.js';
import { readRequest } from './request.js';
import facetsCss from './styles/facets.css';
import fieldCss from './styles/field.css';
import frameCss from './styles/frame.css';
import pageCss from './styles/page.css';
import panelCss from './styles/panel.css';
import rowsCss from './styles/rows.css';
import { recallSearch } from './way-back.js';

const sheet = new CSSStyleSheet();
sheet.replaceSync(frameCss + fieldCss + rowsCss + panelCss + facetsCss + pageCss);

/** Attributes that frameworks and themes change, and that mean nothing to a search. */
const UNRELATED_ATTRIBUTE = /^(class|style|data-.*)$/;

/** Brings the element up to date with its attributes, and with whatever happened before it was listening. */
async function resume(ui: Controller, hasArrived: boolean): Promise<void> {
  const { mode, model, frame } = ui;
  const configured = model.configure();
  if (ui.mode !== mode) model.reset();
  const left = hasArrived && recallSearch(ui.host);
  const linked = readRequest(location.search);
  const isLinked = ui.mode === 'page' && (linked.query || linked.chosen.length || linked.sort);
  const hasNewText = frame.input.value !== model.request.query;
  if (left && !hasNewText) ui.restore(left);
  else if (isLinked && !hasNewText) ui.refresh(linked);
  else if (model.isOpen && !hasNewText) ui.refresh();
  else if (frame.hasFocus || (ui.mode === 'page' && hasNewText)) ui.typed(0);
  else ui.draw();
  await configured;
  ui.draw();
}

export const attach: Attach = (host, load, lastKey) => {
  const ui = new Controller(host, load);
  const { root, field, input } = ui.frame;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const failure = field.querySelector('[part=error]');
  if (failure?.matches(':focus-within')) input.focus();
  failure?.remove();
  listenInside(ui);
  new MutationObserver((changes) => {
    const isOurs = changes.some(({ attributeName }) => !UNRELATED_ATTRIBUTE.test(attributeName ?? ''));
    if (isOurs && host.isConnected) resume(ui, false);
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
    resume(ui, true);
  };
  ui.draw();
  onMove();

  // Enter may have been pressed while this script was on its way.
  if (lastKey?.key === 'Enter' && !isComposing(lastKey) && ui.frame.hasFocus && input.value) ui.submit(false);
  return onMove;
};
