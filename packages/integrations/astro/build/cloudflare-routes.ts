import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { baseOf, bundlePathOf, type Site } from '../site.js';

/** Cloudflare Pages sends a request to the site's function if `include` matches its path and `exclude` does not. */
interface Routes {
  include: string[];
  exclude?: string[];
}

/** Cloudflare refuses a file with more rules than this, in both lists together. */
const MAX_RULES = 100;

/** Whether a rule such as `/*` or `/docs/*` takes in all that is under `folder`. */
const covers = (rule: string, folder: string) => rule.endsWith('*') && folder.startsWith(rule.slice(0, -1));

/**
 * Keeps requests for the bundle away from the site's function, where a catch-all route would answer them with
 * a page. The Cloudflare adapter for Astro 5 lists the static files in `_routes.json` before the bundle is written.
 */
export function routeBundleToFiles(site: Site): void {
  const file = new URL('_routes.json', site.config.outDir);
  const fault = existsSync(file) && excludeBundle(site, file);
  if (!fault) return;
  site.logger.warn(
    `_routes.json: ${fault}. Search works on Cloudflare only if "exclude" has ${bundlePathOf(site)}*`,
  );
}

/** Adds the rule if it is needed, or gives the reason why it cannot. */
function excludeBundle(site: Site, file: URL): string | undefined {
  const routes = readRoutes(file);
  if (!routes) return 'it is not JSON with a list named "include"';
  const { include, exclude = [] } = routes;
  const folder = bundlePathOf(site);
  const coversBundle = (rules: string[]) => rules.some((rule) => covers(rule, folder));
  if (!coversBundle(include) || coversBundle(exclude)) return undefined;

  const rival = site.routes.find(
    ({ isPrerendered, pattern }) =>
      !isPrerendered && `${baseOf(site)}${pattern.slice(1)}/`.startsWith(folder),
  );
  if (rival) return `the on-demand route ${rival.pattern} is in the bundle's folder, so give "out" another`;

  // Cloudflare refuses a rule that another in its list covers.
  const rules = [...exclude.filter((rule) => !rule.startsWith(folder)), `${folder}*`];
  if (include.length + rules.length > MAX_RULES) return `it has ${MAX_RULES} rules, and no room for another`;
  writeFileSync(file, JSON.stringify({ ...routes, exclude: rules }, null, 2));
  return undefined;
}

/** The file may be the owner's own, from `public/`. */
function readRoutes(file: URL): Routes | undefined {
  try {
    const routes = JSON.parse(readFileSync(file, 'utf8').trim());
    return Array.isArray(routes.include) ? routes : undefined;
  } catch {
    return undefined;
  }
}
