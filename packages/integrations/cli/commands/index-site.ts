import { loaderTag, urlPathInside } from '../../shared/bundle-place.js';
import type { Args } from '../args.js';
import { buildBundle } from '../build.js';
import { readOptions } from '../options.js';
import { isBundle, requireFolder } from '../paths.js';
import { print, styled } from '../terminal.js';

function printNextStep(bundlePath: string, base = '/'): void {
  const folder = base.replace(/\/?$/, '/') + (bundlePath && `${bundlePath}/`);
  print();
  print('A page gets search from these two lines, the first in its <head>:');
  print(styled('cyan', `  ${loaderTag(folder)}`));
  print(styled('cyan', '  <site-search></site-search>'));
}

export async function run(args: Args): Promise<void> {
  const [site] = args.operands;
  requireFolder(site, '. Build the site first, then name the folder of its HTML');
  const options = await readOptions(args, site);
  const isFirst = !isBundle(options.out);
  await buildBundle(args, options, (indexer) => indexer.addSite(site));
  const bundlePath = urlPathInside(site, options.out);
  if (isFirst && bundlePath !== undefined && process.stdout.isTTY && !args.has('quiet')) {
    printNextStep(bundlePath, options.base);
  }
}
