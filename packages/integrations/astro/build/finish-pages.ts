import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { urlFromPath } from '../../../indexer/src/face/files.js';
import { withEarlyLoader } from '../element-script.js';
import { type Note, splitNote } from '../render/note.js';
import type { Site } from '../site.js';

/** Takes the middleware's notes off the built pages and adds the loader. Gives the notes by their file's URL. */
export function finishPages(site: Site, dir: string): Map<string, Note> {
  const notes = new Map<string, Note>();
  for (const path of readdirSync(dir, { recursive: true, encoding: 'utf8' })) {
    const file = join(dir, path);
    if (!path.endsWith('.html') || !statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const { html, note } = splitNote(readFileSync(file));
    if (!note) continue;
    writeFileSync(file, withEarlyLoader(site, html));
    notes.set(urlFromPath(path.replaceAll(sep, '/')), note);
  }
  return notes;
}
