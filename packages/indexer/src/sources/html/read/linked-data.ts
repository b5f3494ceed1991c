import { decodeHTML } from 'entities';
import { cleanValue } from './text.js';

type Item = Record<string, unknown>;

const itemsOf = (value: unknown): Item[] =>
  [value].flat().filter((item): item is Item => typeof item === 'object' && item !== null);

/** The publication date and breadcrumb in a page's JSON-LD. It is written for others, so faults are passed over. */
export function readLinkedData(scripts: string[]): { date: unknown; breadcrumb: string[] } {
  const items = scripts.flatMap((script) => {
    try {
      return itemsOf(JSON.parse(script)).flatMap((item) => [item, ...itemsOf(item['@graph'])]);
    } catch {
      return [];
    }
  });
  const trail = items.find((item) => item['@type'] === 'BreadcrumbList');
  return {
    date: items.find((item) => item.datePublished)?.datePublished,
    breadcrumb: itemsOf(trail?.itemListElement)
      .map((step) => step.name ?? itemsOf(step.item)[0]?.name)
      .flatMap((name) => (typeof name === 'string' ? cleanValue(decodeHTML(name)) : [])),
  };
}
