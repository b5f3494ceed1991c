import type { Args } from '../args.js';
import { buildBundle } from '../build.js';
import { readOptions } from '../options.js';
import { requireFolder } from '../paths.js';

export async function run(args: Args): Promise<void> {
  const [content] = args.operands;
  requireFolder(content);
  await buildBundle(args, await readOptions(args), (indexer) => indexer.addMarkdown(content));
}
