import { loaderTag } from '../shared/bundle-place.js';
import { bundlePathOf, hasStarlight, type Site } from './site.js';

export const LOADER = 'virtual:sitesift/loader';

/** The script that Astro adds to every page. It only imports `loaderModule`, which is written once the base is final. */
export const loaderScript = `import '${LOADER}';`;

/** The code that every page runs to fetch the bundle's loader. */
export function loaderModule(site: Site): string {
  const { tag } = site.settings;
  // Starlight throws if we define its name before it does. Its own element holds a dialog.
  const mayTakeName =
    tag === undefined && hasStarlight(site)
      ? `document.querySelector('site-search') && !document.querySelector('site-search dialog')`
      : String(tag !== 'sitesift-search');
  // Resolved against the page, since `build.assetsPrefix` can put this module on another origin.
  return `const url = new URL(${JSON.stringify(`${bundlePathOf(site)}site-search.js`)}, location.href);
if (!(${mayTakeName})) url.search = 'tag=sitesift-search';
import(/* @vite-ignore */ url.href);`;
}

/** An element of ours is empty, or starts with a template or a slot's content. Any other is a theme's. */
const OUR_ELEMENT = /<(site-search|sitesift-search)(?:\s[^>]*)?>\s*<(?:\/\1|template|[^>]*\sslot=)/g;

/** Has a built page that shows the element wait for the loader, so that the input is there at first paint. */
export function withEarlyLoader(site: Site, page: Buffer): Buffer {
  const { tag } = site.settings;
  // One character for each byte, so that offsets hold in any encoding.
  const html = page.toString('latin1');
  const names = [...html.matchAll(OUR_ELEMENT)].map(([, name]) => name);
  const end = html.indexOf('</head>');
  // Under `strict-dynamic`, only a script that Astro has hashed may load another.
  if (tag === false || names.length === 0 || end < 0 || html.slice(0, end).includes('strict-dynamic'))
    return page;

  const mayTakeName =
    tag !== 'sitesift-search' &&
    (names.includes('site-search') || !(hasStarlight(site) || html.includes('<site-search')));
  const script = loaderTag(bundlePathOf(site), mayTakeName ? '' : '?tag=sitesift-search');
  return Buffer.concat([page.subarray(0, end), Buffer.from(script), page.subarray(end)]);
}

/** Declares the tags for `.astro` files. */
export function tagTypes(site: Site): string {
  const isShared = hasStarlight(site) || site.settings.tag === 'sitesift-search';
  const tags = isShared ? ['sitesift-search'] : ['site-search', 'sitesift-search'];
  return `declare namespace astroHTML.JSX {
  type SitesiftAttributes = HTMLAttributes & import('sitesift/element').SiteSearchAttributes;
  interface DefinedIntrinsicElements {
${tags.map((tag) => `    '${tag}': SitesiftAttributes;`).join('\n')}
  }
}
`;
}
