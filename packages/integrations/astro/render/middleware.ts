import type { APIContext, MiddlewareHandler } from 'astro';
import { claimOf } from './claim.js';
import { BREADCRUMB, type Entry, formatNote, keyOf, type Note } from './note.js';
import { toPlain } from './plain.js';
import { currentVisit, duringVisit, type Visit } from './visit.js';
import { knownEntries } from './watch-content.js';

export interface RenderSettings {
  /** Under the dev server, only our own requests get a note. */
  dev: boolean;
  /** Percent-encoded, with a slash at both ends. */
  base: string;
  /** The patterns of the routes that are not pages. */
  endpoints: string[];
}

/** Marks a dev server's request as ours: it is a key of `locals`, and the name of a header. */
export const INDEXING = 'x-sitesift-indexing';

const IMAGE_SOURCE = /<img\b[^<>]*?\ssrc=["']?(?!data:)([^"'\s>]+)/g;
/** An entry's own image is near the top of its page, after a logo or an avatar at most. */
const MAX_IMAGES = 10;

/** In Node a prerendered page gets `locals` and no headers. In Cloudflare's runtime it is the other way round. */
function isOurRequest({ locals, request }: APIContext): boolean {
  // Where Astro has taken the headers away, it puts a getter of its own there, which logs a warning.
  return INDEXING in locals || (!Object.hasOwn(request, 'headers') && request.headers.has(INDEXING));
}

function recordRoute(visit: Visit, { props = {}, params, routePattern }: APIContext): void {
  const { seen } = visit;
  visit.route = routePattern;
  const { passed, rendered, copied } = knownEntries.trace(props);
  seen.passed.push(...passed);
  seen.rendered.push(...rendered);
  seen.copied.push(...copied);
  const addressed = Object.values(params).flatMap((id) => knownEntries.withId(String(id)));
  // A draft usually has no page, and would then be taken for a tag page that shares its name.
  seen.addressed.push(...addressed.filter(({ data }) => !data.draft));
}

/**
 * Copies an imported image without reading its `src`, which would make Astro publish the original file.
 * Astro 5 offers a `clone` for this, and later versions keep the same value under a symbol.
 */
function copyImage(value: object): object | undefined {
  if (!('format' in value && 'src' in value)) return undefined;
  const rawSrc = Object.getOwnPropertySymbols(value).find(
    (key) => typeof Reflect.get(value, key) === 'string',
  );
  if (!rawSrc) return Reflect.get(value, 'clone');
  return Object.fromEntries(
    Object.keys(value).map((key) => [key, Reflect.get(value, key === 'src' ? rawSrc : key)]),
  );
}

function plainEntry({ collection, id, filePath, data }: Entry): Entry {
  return { collection, id, filePath, data: toPlain(data, copyImage) as Entry['data'] };
}

function noteOf(visit: Visit, context: APIContext, base: string, html: string, ok: boolean): Note {
  const { route, lists, seen } = visit;
  const claim = claimOf(seen, decodeURI(context.url.pathname.slice(base.length)), html);
  return {
    route,
    isPage: ok && /^\s*<!doctype|<html[\s>]/i.test(html),
    claim: claim && { ...claim, entry: plainEntry(claim.entry) },
    uses: [...new Set(Object.values(seen).flat().map(keyOf))],
    lists: [...lists],
    loaded: knownEntries
      .takeNew()
      .map((entry) => plainEntry(entry.filePath ? { ...entry, data: {} } : entry)),
    images: [...html.matchAll(IMAGE_SOURCE)].slice(0, MAX_IMAGES).map(([, src]) => src),
    breadcrumb: Reflect.get(context.locals, BREADCRUMB),
  };
}

/** Ends each prerendered page with a note. The integration takes the notes off before anyone sees the pages. */
export function createMiddleware({ dev, base, endpoints }: RenderSettings): MiddlewareHandler {
  return async (context, next) => {
    if (!context.isPrerendered || endpoints.includes(context.routePattern)) return next();

    // A rewrite runs the middleware again, inside the first run.
    const outer = currentVisit();
    if (outer) {
      recordRoute(outer, context);
      return next();
    }
    if (dev && !isOurRequest(context)) return next();

    return duringVisit(async (visit) => {
      recordRoute(visit, context);
      const response = await next();
      if (!response.body || response.headers.has('location')) return response;
      const page = await response.arrayBuffer();
      const note = formatNote(noteOf(visit, context, base, new TextDecoder().decode(page), response.ok));
      const noted = new Response(await new Blob([page, note]).arrayBuffer(), response);
      noted.headers.delete('content-length');
      return noted;
    });
  };
}
