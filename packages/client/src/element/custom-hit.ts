// Hits in the site's own markup. The interface loads this only for an element that has some.
import { isWebUrl } from '../history/urls.js';
import type { Hit, Range } from '../search/types.js';
import { splitAtRanges } from './marks.js';
import type { SiteSearchElement } from './types.js';

function markedNodes(text: string, ranges: Range[]): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment.append(
    ...splitAtRanges(text, ranges, (match) => {
      const mark = document.createElement('mark');
      mark.part.add('mark');
      mark.append(match);
      return mark;
    }),
  );
  return fragment;
}

/** The text of a field such as `title` or `meta.author`. A stored field's own name may hold dots. */
function textOf(hit: Hit, field: string): string {
  const own = (from: unknown, key: string) =>
    from && Object.hasOwn(from, key) ? (from as Record<string, unknown>)[key] : undefined;
  const value = own(hit.meta, field.replace(/^meta\.|.*/, '')) ?? field.split('.').reduce(own, hit);
  return [value]
    .flat()
    .filter((item) => item != null && typeof item !== 'object')
    .join(field === 'breadcrumb' ? ' › ' : ', ');
}

function formatDate(date: string, locale: string): string {
  try {
    return new Date(date).toLocaleDateString(locale || 'en', { dateStyle: 'medium', timeZone: 'UTC' });
  } catch {
    return date;
  }
}

/** Fills each `data-field` of a template with text, and removes those that the hit lacks. */
function fillTemplate(template: HTMLTemplateElement, hit: Hit, locale: string): Node {
  const copy = new DocumentFragment();
  // React and Vue put a template's children beside its content.
  for (const node of [...template.content.childNodes, ...template.childNodes])
    copy.append(node.cloneNode(true));

  for (const element of copy.querySelectorAll<HTMLElement>('[data-field]')) {
    const field = element.getAttribute('data-field') as string;
    const text = textOf(hit, field);
    // Text would not stay text inside these.
    if (!text || element.matches('script,style')) element.remove();
    else if (element.matches('img')) isWebUrl(text) ? element.setAttribute('src', text) : element.remove();
    else if (field === 'title' || field === 'excerpt')
      element.replaceChildren(markedNodes(text, hit[`${field}Ranges`]));
    else if (element.matches('time'))
      Object.assign(element, { dateTime: text, textContent: formatDate(text, locale) });
    else element.textContent = text;
  }
  return copy;
}

const made = new WeakMap<Hit, Node | undefined>();

/** A hit in the site's own markup, if it has any. It is made once, however often the list is drawn. */
export function customHit(host: SiteSearchElement, hit: Hit, locale: string): Node | undefined {
  if (!made.has(hit)) {
    let content: Node | string | undefined;
    try {
      content = host.renderHit?.(hit, markedNodes);
    } catch (error) {
      reportError(error);
    }
    const template = host.querySelector('template');
    content ??= template ? fillTemplate(template, hit, locale) : undefined;
    let wrapper: HTMLElement | undefined;
    if (content !== undefined) {
      wrapper = document.createElement('div');
      wrapper.part.add('content');
      wrapper.append(content);
    }
    made.set(hit, wrapper);
  }
  return made.get(hit);
}
