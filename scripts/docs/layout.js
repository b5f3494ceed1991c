export const escapeHtml = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#0d9488" stroke-width="3" stroke-linecap="round"><path d="M3 6h18M7 12h10M11 18h2"/></svg>';

const item = (href, title, isCurrent) =>
  `<li><a href="${href}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a></li>`;

/** Every address is relative, so that the site works under any folder. */
export function layOut(page, pages, content) {
  const [home] = pages;
  const menu = pages.map((other) =>
    item(other.output, other === home ? 'Overview' : other.title, other === page),
  );
  const outline = page.headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, title }) => item(`#${id}`, title));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page === home ? '' : `${escapeHtml(page.title)} · `}Sitesift</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<link rel="stylesheet" href="style.css">
<script type="module" src="sitesift/site-search.js" blocking="render"></script>
</head>
<body>
<header>
  <a class="brand" href="index.html">${ICON}Sitesift</a>
  <site-search shortcut="mod+k /" highlight></site-search>
  <a class="to-menu" href="#menu">Pages</a>
</header>
<div class="columns">
<main>
${content}
</main>
<nav id="menu" aria-label="Pages"><ul>${menu.join('')}</ul></nav>
${outline.length > 1 ? `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${outline.join('')}</ul></nav>` : ''}
</div>
</body>
</html>
`;
}
