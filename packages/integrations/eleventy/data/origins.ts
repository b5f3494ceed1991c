/** Finds out where a cascade's values came from, which Eleventy forgets when it merges them. */
import type { Cascade, Data, Template } from '../host.js';

export interface Origins {
  global: Data;
  /** The front matter of the page's layouts, merged. */
  layout: Data;
  /** Absent for a page outside all collections, whose template Eleventy does not hand out. */
  frontMatter: Data | undefined;
}

function templatesOf(all: unknown): Map<string, Template> {
  const items: { inputPath: string; template?: Template }[] = Array.isArray(all) ? all : [];
  const templates = new Map<string, Template>();
  for (const item of items) if (item?.template) templates.set(item.inputPath, item.template);
  return templates;
}

/** These calls are not documented. If one is gone, or a computed layout has no file, less is known. */
async function ask(question: () => Promise<Data | undefined> | undefined): Promise<Data | undefined> {
  try {
    return await question();
  } catch {
    return undefined;
  }
}

/** Gives the origins of each cascade, in order. Eleventy answers from what it has read already. */
export async function findOrigins(cascades: Cascade[]): Promise<Origins[]> {
  const templates = templatesOf(cascades[0]?.collections?.all);
  const [any] = templates.values();
  const global = (await ask(() => any?.templateData.getGlobalData())) ?? {};
  const layouts = new Map<unknown, Data>();
  const origins: Origins[] = [];
  for (const { layout, page } of cascades) {
    // A page with `layout: false` still gets the data of the layout that it turned down.
    const name =
      layout ||
      (await ask(() => any?.templateData.getTemplateDirectoryData(page.inputPath)))?.layout ||
      global.layout;
    if (typeof name === 'string' && name && !layouts.has(name)) {
      layouts.set(name, (await ask(() => any?.getLayout(name).getData())) ?? {});
    }
    const frontMatter = await ask(
      async () => (await templates.get(page.inputPath)?.getFrontMatterData())?.data,
    );
    origins.push({ global, layout: layouts.get(name) ?? {}, frontMatter });
  }
  return origins;
}
