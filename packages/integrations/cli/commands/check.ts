import { unescape as percentDecode } from 'node:querystring';
import type { Hit, Search } from '../../../client/src/node.js';
import { counted, shortPath } from '../../shared/summary.js';
import type { Args } from '../args.js';
import { type Expectation, readExpectations } from '../expectations/index.js';
import { openBundle } from '../open-bundle.js';
import { print, printProblem, styled } from '../terminal.js';

const DEFAULT_TOP = 5;
/** How far down a missed page is looked for, to say where it stands. */
const DEPTH = 50;

/** Reduces the ways to write a page's address to one. */
function split(url: string): { path: string; anchor?: string } {
  const [address, anchor] = url.split('#').map((part) => percentDecode(part).normalize());
  const path = address
    .replace(/^https?:\/\/[^/]*/i, '')
    .replaceAll('\\', '/')
    .replace(/(^|\/)index\.html?$|\.html?$/i, '')
    .replace(/^\.?\/+|\/+$/g, '');
  return { path, anchor };
}

/** Says why the hits do not have `page` where it is expected; nothing when they do. */
function describeMiss(page: string, hits: Hit[], top: number): string | undefined {
  const { path, anchor } = split(page);
  const at = hits.findIndex((hit) => split(hit.url).path === path);
  if (at < 0) return `${page} is not among the ${hits.length < DEPTH ? '' : `first ${hits.length} `}hits`;
  if (at >= top) return `${page} is hit ${at + 1}, expected ${top === 1 ? 'first' : `in the top ${top}`}`;
  if (anchor && !hits[at].sections.some((section) => split(section.url).anchor === anchor)) {
    return `${page} is hit ${at + 1}, but without that section`;
  }
  return undefined;
}

async function findMisses(search: Search, expectation: Expectation, defaultTop: number) {
  const { query, pages, language, filters, top = Math.max(defaultTop, pages.length) } = expectation;
  const look = async (limit: number) => {
    const { hits } = await search.query(query, { limit, language, filters });
    return { hits, misses: pages.flatMap((page) => describeMiss(page, hits, top) ?? []) };
  };
  const near = await look(top);
  return near.misses.length > 0 && top < DEPTH ? look(DEPTH) : near;
}

export async function run(args: Args): Promise<void> {
  const file = args.operands[1];
  const top = args.integer('top', 1) ?? DEFAULT_TOP;
  const { expectations, warnings } = await readExpectations(file);
  for (const warning of warnings) printProblem('warning', warning);
  const search = await openBundle(args);

  let failed = 0;
  for (const expectation of expectations) {
    const { hits, misses } = await findMisses(search, expectation, top);
    if (misses.length === 0) continue;
    failed++;
    const place = expectation.line ? ` (${shortPath(file)}:${expectation.line})` : '';
    print(styled('red', 'miss: '), `"${expectation.query}"`, styled('dim', place));
    for (const miss of misses) print(`  ${miss}`);
    const found = hits.slice(0, 3).map((hit) => hit.url);
    print(
      styled('dim', found.length > 0 ? `  The first hits are ${found.join(', ')}` : '  Nothing was found'),
    );
  }

  const total = counted(expectations.length, 'query', 'queries');
  print(styled(failed > 0 ? 'red' : 'green', `${expectations.length - failed} of ${total} passed`));
  if (failed > 0) process.exitCode = 1;
}
