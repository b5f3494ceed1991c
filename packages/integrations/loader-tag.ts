/** For `<head>`, where rendering waits for it, so that the input is there at first paint and nothing moves. */
export const loaderTag = (folder: string) =>
  `<script type="module" src="${folder}site-search.js" blocking="render"></script>`;
