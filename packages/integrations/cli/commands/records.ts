import type { Args } from '../args.js';
import { buildBundle } from '../build.js';
import { readOptions } from '../options.js';

export async function run(args: Args): Promise<void> {
  const [file] = args.operands;
  await buildBundle(args, await readOptions(args), (indexer) => indexer.addRecords(file));
}
