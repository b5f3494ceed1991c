/** For `<head>`, where rendering waits for it, so that the input is there at first paint and nothing moves. */
export const loaderTag = (folder: string) =>
  `<script type="module" src="${folder}site-search.js" blocking="render"></script>`;

/** The way back to the site from a bundle at this URL path inside it, as the `base` option takes it. */
export const baseFrom = (bundlePath: string) =>
  bundlePath ? '../'.repeat(bundlePath.split('/').length) : './';
