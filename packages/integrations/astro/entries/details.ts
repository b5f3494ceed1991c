import type { PageDetails } from '../../../indexer/src/index.js';
import { optsOut } from '../../shared/page-data.js';
import type { Note } from '../render/note.js';
import { collectionOptions, fieldsOf } from '../settings.js';
import { isErrorRoute, type Site } from '../site.js';
import { ImageFinder } from './images.js';
import type { Match } from './match.js';
import type { SourceFiles } from './source-files.js';

/** Gives a function that tells what the site's own data says of a page; `false` leaves the page out. */
export function detailsReader(site: Site, sources: SourceFiles) {
  const { settings, routes } = site;
  const images = new ImageFinder(site);

  async function read(note: Note, match: Match | undefined): Promise<PageDetails | false> {
    if (!note.isPage || isErrorRoute(note.route)) return false;
    const route = routes.find(({ pattern }) => pattern === note.route);
    const own = route && sources.frontMatterOf(route.entrypoint);
    if (own || !match) return { data: own && images.resolve(own, note.images) };

    const { entry, isQuoted } = match;
    const written = (await sources.dataOf(entry)) ?? {};
    // Each is asked by itself, so that a schema's default does not undo what the author wrote.
    if ([written, entry.data].some((data) => optsOut(data, fieldsOf(settings, entry.collection))))
      return false;
    if (isQuoted) return {};
    const options = collectionOptions(settings, entry.collection);
    const data = images.resolve({ ...written, ...entry.data }, note.images);
    return options && { ...options, data, collections: [entry.collection] };
  }

  return async (note: Note, match: Match | undefined) => {
    const details = await read(note, match);
    return details && note.breadcrumb ? inGroups(details, note.breadcrumb) : details;
  };
}

/** Every page of a Starlight site is in the collection "docs". Its top group in the sidebar says more. */
function inGroups(details: PageDetails, breadcrumb: string[]): PageDetails {
  return { ...details, data: { breadcrumb, ...details.data }, collections: breadcrumb.slice(0, 1) };
}
