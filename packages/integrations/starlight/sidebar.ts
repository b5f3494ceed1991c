// Starlight's route middleware. It is bundled into the site's server code, so it imports no Node module.
import { BREADCRUMB } from '../astro/render/note.js';

type SidebarEntry =
  { type: 'link'; isCurrent: boolean } | { type: 'group'; label: string; entries: SidebarEntry[] };

/** The labels of the groups around the current page's link, outermost first; `undefined` if it has no link here. */
function groupsOfCurrent(entries: SidebarEntry[]): string[] | undefined {
  for (const entry of entries) {
    if (entry.type === 'link') {
      if (entry.isCurrent) return [];
    } else {
      const inner = groupsOfCurrent(entry.entries);
      if (inner) return [entry.label, ...inner];
    }
  }
  return undefined;
}

/** Leaves the page's sidebar groups where the integration's middleware picks them up. */
export function onRequest({ locals }: { locals: { starlightRoute: { sidebar: SidebarEntry[] } } }): void {
  Reflect.set(locals, BREADCRUMB, groupsOfCurrent(locals.starlightRoute.sidebar) ?? []);
}
