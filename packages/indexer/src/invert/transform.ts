import { BuildError } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { cleanText } from '../sources/files/text.js';
import type { Page } from '../sources/page.js';

/** Applies the `transformText` option to every searched text of a page. */
export function transformPage(page: Page, file: string, hook: NonNullable<Options['transformText']>): Page {
  const change = (text: string, field: string) => {
    try {
      const changed: unknown = hook(text, { field, url: page.url });
      if (typeof changed !== 'string') throw new TypeError(`it gave ${typeof changed}, not a string`);
      return changed === text ? text : cleanText(changed);
    } catch (error) {
      throw new BuildError({
        file,
        cause: `"transformText" failed on its ${field}: ${(error as Error).message}`,
      });
    }
  };
  const searched = new Set(page.fields?.map(([name]) => name));
  // The stored copy of a searched field changes with it, or text that the hook hides would still ship.
  const changeStored = (value: unknown, field: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => changeStored(item, field));
    return typeof value === 'string' ? change(value, field) : value;
  };
  return {
    ...page,
    title: change(page.title, 'title'),
    description: page.description && change(page.description, 'description'),
    tags: page.tags?.map((tag) => change(tag, 'tags')).filter(Boolean),
    fields: page.fields?.map(([name, text]) => [name, change(text, name)]),
    meta: page.meta?.map(([name, value]) => [name, searched.has(name) ? changeStored(value, name) : value]),
    content: page.content
      .map((passage) => ({
        ...passage,
        text: change(passage.text, passage.role ? `${passage.role}s` : 'body'),
      }))
      .filter(({ text }) => text),
  };
}
