import { html } from 'lit/html.js';

/** Paths on a 16 × 16 grid. */
const PATHS = {
  cross: 'm4 4 8 8m0-8-8 8',
  page: 'M3 1.500h6l4 4v9H3zm6 0v4h4M5.500 8.500h5m-5 3h5',
  section: 'M6.500 2.500l-2 11m7-11-2 11M3 6h11M2 10h11',
  clock: 'M8 1.500a6.500 6.500 0 1 0 .01 0M8 4.500V8l2.500 1.500',
  enter: 'M13.500 3v4.500a2 2 0 0 1-2 2h-9m3.500-3.500L2.500 9.500 6 13',
  empty: 'M6.500 1.500a5 5 0 1 0 .01 0M10 10l4.500 4.500M5 5l3 3m0-3L5 8',
  warning: 'M8 2l6.500 11.500h-13zm0 4.500v3m0 2v.01',
};

export const icon = (name: keyof typeof PATHS) =>
  html`<svg class=${name} viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
