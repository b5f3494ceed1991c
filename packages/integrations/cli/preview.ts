import { loaderTag } from '../shared/bundle-place.js';

/**
 * What `serve` answers for a bundle's own folder, so that search can be tried before any page has the tag.
 * `folder` is percent-encoded, and so holds no markup.
 */
export const previewPage = (folder: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Sitesift preview</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 1rem/1.55 system-ui, sans-serif; }
  body { max-width: 42rem; margin: 10vh auto; padding: 0 1.25rem; }
  h1 { margin-bottom: 1rem; font-size: 1.75rem; letter-spacing: -0.02em; }
  site-search { display: block; min-height: 2.5em; margin-bottom: 3rem; }
  pre { padding: 1rem; overflow-x: auto; border-radius: 0.5rem; background: #8882; font-size: 0.85rem; }
</style>
${loaderTag('')}
<main>
  <h1>Search this site</h1>
  <site-search language="*"></site-search>
  <p>This page exists only in <code>sitesift serve</code>. To put search on your own pages, add this
  to their <code>&lt;head></code>:</p>
  <pre tabindex="0">${loaderTag(folder).replaceAll('<', '&lt;')}</pre>
  <p>And this where the box belongs:</p>
  <pre tabindex="0">&lt;site-search>&lt;/site-search></pre>
</main>
</html>
`;
