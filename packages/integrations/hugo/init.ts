import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writing } from '../../indexer/src/face/build.js';
import { readSetting } from './project/config.js';
import { OUTPUT_TEMPLATE, PARTIAL } from './templates.js';

const OUTPUT_PATH = 'layouts/index.sitesift.json';
/** Hugo 0.146 renamed the folder, and still reads the old one. */
const [OLD_PARTIAL_PATH, NEW_PARTIAL_PATH] = ['partials', '_partials'].map(
  (folder) => `layouts/${folder}/sitesift.html`,
);

/** The SHA-256 of the two files that version 0.1 wrote. One that still has it holds nothing of the owner's. */
const UNEDITED = [
  'ef0eb40d89120c9f3d5ea7249dda33fb3616b04823a37329f46ccde01bf45a16',
  '17e5a427d549a32703a7d35d66394095f3534ab8a9bc8eced64ff0f520d0e06a',
];

const NEXT_STEPS = `Put the search box in a layout, such as the header:

  {{ partial "sitesift.html" . }}

Then write with live search, or build the site and its index:

  npx sitesift hugo --server
  npx sitesift hugo --build`;

export interface InitResult {
  /** Paths are relative to the project. */
  files: { path: string; action: 'wrote' | 'updated' | 'kept' }[];
  instructions: string;
}

function textOf(project: string, path: string): string {
  const file = join(project, path);
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
}

function partialPath(project: string): string {
  const has = (path: string) => existsSync(join(project, path));
  const existing = [NEW_PARTIAL_PATH, OLD_PARTIAL_PATH].find(has);
  return existing ?? (has(dirname(NEW_PARTIAL_PATH)) ? NEW_PARTIAL_PATH : OLD_PARTIAL_PATH);
}

const hasCurrentPartial = (project: string) =>
  textOf(project, partialPath(project)).includes('sitesift-publish');

/** Whether the JSON comes from the project's partial, and not from an output format's template. */
export function partialPublishes(project: string): boolean {
  return hasCurrentPartial(project) && !existsSync(join(project, OUTPUT_PATH));
}

function place(project: string, path: string, text: string): InitResult['files'][number] {
  const file = join(project, path);
  const isThere = existsSync(file);
  const hash = createHash('sha256').update(textOf(project, path)).digest('hex');
  if (isThere && !UNEDITED.includes(hash)) return { path, action: 'kept' };
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
  return { path, action: isThere ? 'updated' : 'wrote' };
}

/** Writes the partial. A file that the owner wrote or edited is never replaced. */
export async function initHugo(project: string): Promise<InitResult> {
  const formats = await readSetting(project, 'outputFormats');
  const hasFormat = formats.some(({ value }) => /"sitesift"/i.test(JSON.stringify(value)));
  const partial = place(project, partialPath(project), PARTIAL);
  const files = [partial];
  const paragraphs = [NEXT_STEPS];
  if (!hasCurrentPartial(project)) {
    paragraphs.unshift(
      `${partial.path} does not publish the list of pages. To get the one that does, move yours away, run this again, and carry your edits over.`,
    );
  } else if (hasFormat || existsSync(join(project, OUTPUT_PATH))) {
    // Hugo warns of an output format that has no template.
    files.push(place(project, OUTPUT_PATH, OUTPUT_TEMPLATE));
    paragraphs.unshift(
      `The partial needs no output format. You can delete ${OUTPUT_PATH}, together with "sitesift" under "outputs" and "outputFormats" in Hugo's config.`,
    );
  }
  return { files, instructions: paragraphs.join('\n\n') };
}
