/** The two ways to learn what becomes of a page: read its source here, or ask inside the site's own build. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type Inspection,
  type LeftOut,
  REQUEST_VARIABLE,
  type Request,
} from '../../../../indexer/src/face/build.js';
import { MARKDOWN_EXTENSIONS, walk } from '../../../../indexer/src/face/files.js';
import { BuildError, createIndexer, type Indexer } from '../../../../indexer/src/index.js';
import { Feeder, findProject, HugoSite } from '../../../hugo/index.js';
import type { Args } from '../../args.js';
import { UsageError } from '../../failure.js';
import type { BuildOptions } from '../../options.js';
import { isBundle, requireFolder } from '../../paths.js';

/** The commands that build a bundle. */
const KINDS = ['index', 'hugo', 'markdown', 'records'];

/** The command that an owner would index this source with. */
async function kindOf(source: string): Promise<string> {
  if (statSync(source, { throwIfNoEntry: false })?.isFile()) return 'records';
  requireFolder(source);
  const { files } = await walk(source, { extensions: ['.html', '.htm', ...MARKDOWN_EXTENSIONS] });
  const pages = files.filter(({ path }) => /\.html?$/i.test(path)).length;
  if (isBundle(source) && files.length === 0) {
    throw new BuildError({
      file: source,
      cause: 'is a bundle. Name the site or the content that it was made of',
    });
  }
  // A built site may publish each page's Markdown beside it.
  if (files.length > 2 * pages || files.some(({ path }) => path.startsWith('_posts/'))) return 'markdown';
  return findProject(source) ? 'hugo' : 'index';
}

/** Reads a source as its command would, and writes nothing. Gives an answer for each bundle that it would make. */
export async function readSource(
  source: string,
  page: string,
  args: Args,
  options: BuildOptions,
): Promise<{ kind: string; inspections: Inspection[] }> {
  // biome-ignore lint/suspicious/noConfusingVoidType: the indexer's own methods resolve to void
  async function inspect(fill: (indexer: Indexer) => Promise<LeftOut[] | void>): Promise<Inspection> {
    const indexer = createIndexer(options);
    try {
      return await indexer.inspect(page, (await fill(indexer)) ?? []);
    } finally {
      await indexer.close();
    }
  }

  const given = args.text('as');
  if (given && !KINDS.includes(given))
    throw new UsageError(`--as needs one of ${KINDS.join(', ')}, not "${given}"`);
  const kind = given ?? (await kindOf(source));
  if (kind !== 'hugo') {
    const method = kind === 'index' ? 'addSite' : kind === 'markdown' ? 'addMarkdown' : 'addRecords';
    return { kind, inspections: [await inspect((indexer) => indexer[method](source))] };
  }

  const { parts } = await new HugoSite(source, { project: findProject(source), options }).read();
  const inspections: Inspection[] = [];
  for (const part of parts) {
    inspections.push(
      await inspect(async (indexer) => {
        const { skipped } = await new Feeder(indexer, options).feed(part);
        return skipped.map(({ file, url, reason }) => ({ file, url, skipped: reason }));
      }),
    );
  }
  return { kind, inspections };
}

/** Runs the site's build, whose output goes to standard error, and collects the answer of each indexer in it. */
export async function askBuild(command: string, page: string): Promise<Inspection[]> {
  const folder = mkdtempSync(join(tmpdir(), 'sitesift-inspect-'));
  try {
    const request: Request = { page, answers: join(folder, 'answers.jsonl') };
    writeFileSync(request.answers, '');
    const env = { ...process.env, [REQUEST_VARIABLE]: JSON.stringify(request) };
    const [status] = await once(spawn(command, { shell: true, env, stdio: ['inherit', 2, 2] }), 'close');
    const lines = readFileSync(request.answers, 'utf8').split('\n').filter(Boolean);
    if (lines.length > 0) return lines.map((line) => JSON.parse(line));
    const cause =
      status === 0
        ? "wrote no bundle. Is Sitesift's integration in the generator's config, or its command in the build script?"
        : 'failed before it came to the bundle';
    throw new BuildError({ file: command, cause });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
