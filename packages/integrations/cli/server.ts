import { createReadStream, realpathSync, statSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import { urlPathInside } from '../shared/bundle-place.js';
import { isBundle } from './paths.js';
import { previewPage } from './preview.js';

/** Hidden names, dot segments among them, and names that a file system would read as a path of their own. */
const isRefused = (name: string) => (name.startsWith('.') && name !== '.well-known') || /[/\\\0]/.test(name);

/** The decoded segments of a URL's path; `undefined` when its encoding is broken. */
function segmentsOf(path: string): string[] | undefined {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

const toPath = (segments: string[]) => `/${segments.map((name) => `${encodeURIComponent(name)}/`).join('')}`;

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end();
}

/** Serves the files inside `dir` under the path `base`, as a plain static host would. */
export function serveFolder(dir: string, base: string[]): RequestListener {
  /** Follows links, and gives nothing for one that leads out of the folder. */
  function find(names: string[], kind: 'isFile' | 'isDirectory') {
    // URLs are in composed Unicode, while a name on disk may be decomposed.
    for (const form of [names, names.map((name) => name.normalize('NFD'))]) {
      try {
        const path = realpathSync(join(dir, ...form));
        const stats = statSync(path);
        if (stats[kind]() && urlPathInside(realpathSync(dir), path) !== undefined) {
          return { path, size: stats.size, type: lookup(names.at(-1) ?? '') };
        }
      } catch {
        // Missing, unreadable or a loop of links: all are "not found" to a visitor.
      }
    }
    return undefined;
  }

  function sendFile(request: IncomingMessage, response: ServerResponse, names: string[], status = 200) {
    const file = find(names, 'isFile');
    if (!file) return false;
    // No charset: a page's own declaration must win, as it does when the page is indexed.
    const type = file.type ?? 'application/octet-stream';
    response.writeHead(status, { 'content-type': type, 'content-length': file.size });
    if (request.method === 'HEAD') response.end();
    else pipeline(createReadStream(file.path), response, () => {});
    return true;
  }

  function answer(request: IncomingMessage, response: ServerResponse, names: string[], isFolderUrl: boolean) {
    const file = (...path: string[]) => sendFile(request, response, path);
    const folder = find(names, 'isDirectory');
    if (!isFolderUrl) {
      if (file(...names) || (names.length > 0 && file(...names.slice(0, -1), `${names.at(-1)}.html`)))
        return true;
      if (folder)
        redirect(response, toPath([...base, ...names]) + (/\?.*/.exec(request.url ?? '')?.[0] ?? ''));
      return Boolean(folder);
    }
    if (['index.html', 'index.htm', 'INDEX.HTML', 'INDEX.HTM'].some((name) => file(...names, name)))
      return true;
    if (folder && isBundle(folder.path))
      send(response, 200, 'text/html', previewPage(toPath([...base, ...names])));
    else if (names.length === 0 && isBundle(join(dir, 'sitesift'))) redirect(response, 'sitesift/');
    else return false;
    return true;
  }

  return (request, response) => {
    response.setHeader('cache-control', 'no-cache');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('allow', 'GET, HEAD');
      return send(response, 405, 'text/plain', 'Method not allowed');
    }
    const [path] = (request.url ?? '/').split('?');
    const segments = segmentsOf(path);
    if (!segments) return send(response, 400, 'text/plain', 'Bad request');
    if (segments.length === 0 && base.length > 0) return redirect(response, toPath(base));
    const isInSite = base.every((name, at) => segments[at] === name) && !segments.some(isRefused);
    if (isInSite && answer(request, response, segments.slice(base.length), path.endsWith('/'))) return;
    if (!sendFile(request, response, ['404.html'], 404)) send(response, 404, 'text/plain', 'Not found');
  };
}
