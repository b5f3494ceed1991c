import { html } from 'lit/html.js';

/** Paths on a 16 × 16 grid. */
const PATHS = {
  cross: 'm4 4 8 8m0-8-8 8',
  page: 'M3 1.5h6l4 4v9H3zm6 0v4h4M5.5 8.5h5m-5 3h5',
  section: 'M6.5 2.5l-2 11m7-11-2 11M3 6h11M2 10h11',
  clock: 'M8 1.5a6.5 6.5 0 1 0 .01 0M8 4.5V8l2.5 1.5',
  enter: 'M13.5 3v4.5a2 2 0 0 1-2 2h-9m3.5-3.5L2.5 9.5 6 13',
  empty: 'M6.5 1.5a5 5 0 1 0 .01 0M10 10l4.5 4.5M5 5l3 3m0-3L5 8',
  warning: 'M8 2l6.5 11.5h-13zm0 4.5v3m0 2v.01',
};

export const icon = (name: keyof typeof PATHS) =>
  html`<svg class=${name} viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
