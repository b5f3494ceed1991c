import { bundlePathOf, type Site } from './site.js';

export const LOADER = 'virtual:sitesift/loader';

/** Goes through a module of ours, which is written later, when no integration can still change the base. */
export const loaderScript = `import '${LOADER}';`;

const hasStarlight = ({ config }: Site) =>
  config.integrations.some(({ name }) => name === '@astrojs/starlight');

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
