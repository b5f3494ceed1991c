// Chooses the words that tell the hits on show apart: group headings, labels and tags.
import type { Hit, Section } from '../../search/types.js';
import type { Settings } from './settings.js';

/** Tags shown on a hit. More would crowd out its title. */
const MAX_TAGS = 3;

export interface Listed {
  hit: Hit;
  /** Where the page is in the site, or empty. */
  label: string;
  tags: string[];
}

export interface Group {
  /** Empty for the hits that belong to no group, and when there is only one. */
  name: string;
  listed: Listed[];
}

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** Drops the steps that all paths start with: Docs › Guide and Docs › API become Guide and API. */
function withoutSharedStart(paths: string[][]): string[][] {
  let shared = 0;
  while (paths[0]?.[shared] && paths.every((path) => path[shared] === paths[0][shared])) shared++;
  return paths.map((path) => path.slice(shared));
}

/** Each hit's way down from the top of the site: its breadcrumb, or else its collection. */
function pathsOf(hits: Hit[], group: Settings['group']): string[][] {
  const breadcrumbs = withoutSharedStart(hits.map((hit) => hit.breadcrumb));
  if (group === 'breadcrumb') return breadcrumbs;
  const hasOneCollection = hits.every((hit) => hit.collection === hits[0].collection);
  return hits.map(({ collection = '' }, index) => {
    const breadcrumb = breadcrumbs[index];
    const top = hasOneCollection ? '' : collection;
    if (group === 'collection') return [top, ...breadcrumb.filter((step) => !isSame(step, collection))];
    return breadcrumb.length ? breadcrumb : [top];
  });
}

/** Puts hits in groups, in the order of each group's best hit. Without `group`, they make one. */
export function listHits(hits: Hit[], group: Settings['group']): Group[] {
  const paths = pathsOf(hits, group);
  const isOnEveryHit = (tag: string) => hits.length > 1 && hits.every((hit) => hit.tags.includes(tag));
  const groups = new Map<string, Listed[]>();
  hits.forEach((hit, index) => {
    const path = paths[index];
    const name = (group && path[0]) || '';
    // With nothing else to tell two hits apart, their addresses do.
    const hasTwin = hits.some(
      (other, at) => at !== index && isSame(other.title, hit.title) && String(paths[at]) === String(path),
    );
    const label = hasTwin ? hit.url : path.slice(group ? 1 : 0).join(' › ');
    const tags = hit.tags.filter((tag) => !isOnEveryHit(tag) && !isSame(tag, path[0] ?? ''));
    groups.set(name, [...(groups.get(name) ?? []), { hit, label, tags: tags.slice(0, MAX_TAGS) }]);
  });
  return [...groups].map(([name, listed]) => ({ name, listed }));
}

/** The heading above a section, if another section among the hits has the same title. */
export function parentToShow(section: Section, hits: Hit[]): string | undefined {
  const others = hits.flatMap((hit) => hit.sections).filter((other) => other !== section);
  return others.some((other) => isSame(other.title, section.title)) ? section.parent : undefined;
}
