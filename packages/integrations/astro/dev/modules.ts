import { resolve } from 'node:path';
import type { HookParameters } from 'astro';

export type DevServer = HookParameters<'astro:server:setup'>['server'];
type ModuleNode = NonNullable<ReturnType<DevServer['environments'][string]['moduleGraph']['getModuleById']>>;

/** The form of a file's path that Vite uses. */
export const vitePath = (...parts: string[]) => resolve(...parts).replaceAll('\\', '/');

type Environment = DevServer['environments'][string] & { runner: { import<T>(id: string): Promise<T> } };

/**
 * Where the site's modules run in this process. Astro 6 and later render pages in one of Vite's environments.
 * If an adapter has moved that to another runtime, there is still `astro`, in which Astro loads the content config.
 */
function localEnvironment({ environments: { astro, prerender, ssr } }: DevServer): Environment | undefined {
  return astro && ([ssr, prerender, astro].find((one) => one && 'runner' in one) as Environment | undefined);
}

/** Imports one of the site's modules: the very instance that renders pages, where that is in this process. */
export function importModule<T>(server: DevServer, id: string): Promise<T> {
  return localEnvironment(server)?.runner.import<T>(id) ?? (server.ssrLoadModule(id) as Promise<T>);
}

/** The modules that hold the entries of all collections. */
const CONTENT_STORE_ID = /^\0astro:data-layer-content/;

/** When entries change, Astro refreshes only the environments that render pages. This does the same for `astro`. */
export function refreshEntries(server: DevServer): void {
  const { astro } = server.environments;
  if (!astro || localEnvironment(server) !== astro) return;
  for (const [id, node] of astro.moduleGraph.idToModuleMap) {
    if (CONTENT_STORE_ID.test(id)) astro.moduleGraph.invalidateModule(node, undefined, Date.now(), true);
  }
}

/** Astro's list of the MDX entries, which imports them all: a file, or a virtual module that reads it. */
export const MDX_LIST_FILE = '.astro/content-modules.mjs';
const MDX_LIST_ID = '\0astro:content-module-imports';

/** Has Vite load that list anew. Astro leaves this to the watcher, and without it cannot render an entry that is added. */
export function refreshMdxList(server: DevServer, list: string): void {
  for (const { moduleGraph } of Object.values(server.environments)) {
    moduleGraph.onFileChange(list);
    const node = moduleGraph.getModuleById(MDX_LIST_ID);
    if (node) moduleGraph.invalidateModule(node);
  }
}

/** A component's `<style>` is a module too, with an id such as `Page.astro?astro&type=style&lang.css`. */
export const isStyleOrImage = (name: string | null): boolean =>
  /\.(css|pcss|postcss|s[ac]ss|less|styl|stylus|png|jpe?g|gif|webp|avif)$/i.test(name ?? '');

const isDeadEnd = ({ id, file }: ModuleNode) =>
  id === MDX_LIST_ID || file?.endsWith(`/${MDX_LIST_FILE}`) || [id, file].some(isStyleOrImage);

/**
 * The modules whose text `file` can change, itself among them; none if it is not a module. No stylesheet counts,
 * since Tailwind makes each depend on every file that it scans.
 */
export function dependentsOf(server: DevServer, file: string): string[] {
  const found = new Set<ModuleNode>();
  for (const [name, { moduleGraph }] of Object.entries(server.environments)) {
    if (name !== 'client') for (const node of moduleGraph.getModulesByFile(file) ?? []) found.add(node);
  }
  for (const node of found) {
    if (isDeadEnd(node)) continue;
    for (const importer of node.importers) if (!isDeadEnd(importer)) found.add(importer);
  }
  return [...found].map((node) => node.file ?? node.url);
}
