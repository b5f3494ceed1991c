import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writing } from '../../indexer/src/commit/faults.js';
import { configAdvice } from './advice.js';
import { OUTPUT_TEMPLATE, PARTIAL } from './templates.js';

/** Writes the output template and the partial, unless they exist. Paths are relative to `siteDir`. */
export async function initHugo(
  siteDir: string,
): Promise<{ written: string[]; kept: string[]; instructions: string }> {
  const advice = await configAdvice(siteDir);
  // Hugo 0.146 renamed the folder, and still reads the old one.
  const partials = existsSync(join(siteDir, 'layouts/_partials')) ? '_partials' : 'partials';
  const templates = {
    'layouts/index.sitesift.json': OUTPUT_TEMPLATE,
    [`layouts/${partials}/sitesift.html`]: PARTIAL,
  };
  const written: string[] = [];
  const kept: string[] = [];
  for (const [path, text] of Object.entries(templates)) {
    const file = join(siteDir, path);
    const isThere = existsSync(file);
    (isThere ? kept : written).push(path);
    if (isThere) continue;
    writing(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: 'wx' });
    });
  }
  const instructions = [
    ...advice,
    'Put the search box in a layout:',
    '{{ partial "sitesift.html" . }}',
    'Then build the site and its index:',
    'hugo && npx sitesift hugo public',
  ].join('\n\n');
  return { written, kept, instructions };
}
