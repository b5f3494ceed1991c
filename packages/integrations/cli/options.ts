import { dirname, join, resolve } from 'node:path';
import { fieldOptions } from '../../indexer/src/face/data.js';
import type { IndexerOptions, Options } from '../../indexer/src/index.js';
import { DEFAULT_FOLDER } from '../shared/bundle-place.js';
import { overConfig, splitOptions } from '../shared/options.js';
import type { Args } from './args.js';
import { UsageError } from './failure.js';

export type BuildOptions = IndexerOptions & { out: string };

const splitList = (text: string) => text.split(',').map((part) => part.trim());

/** `--field` gives a field its source, and keeps what else the config says of it. */
function mergeFields(configured: Options['fields'], pairs: [string, string][]): Options['fields'] {
  const fields = new Map(Object.entries(configured ?? {}));
  for (const [name] of pairs) {
    const paths = pairs.filter(([other]) => other === name).map(([, path]) => path);
    fields.set(name, { ...fieldOptions(fields.get(name)), from: paths.length === 1 ? paths[0] : paths });
  }
  return Object.fromEntries(fields);
}

function readFlags(args: Args, config: Options): Options {
  const fields = args.pairs('field');
  const boosts = args.numberPairs('boost');
  const pageBoosts = args.numberPairs('page-boost');
  const options: Options = {
    base: args.text('base'),
    trailingSlash: args.has('no-trailing-slash') ? false : undefined,
    include: args.list('include'),
    exclude: args.list('exclude'),
    rootSelector: args.text('root-selector'),
    excludeSelectors: args.list('exclude-selectors'),
    noindex: args.text('noindex') as Options['noindex'],
    language: args.text('language'),
    fields: fields && mergeFields(config.fields, fields),
    boosts: boosts && { ...config.boosts, ...boosts },
    pageBoosts: pageBoosts && { ...config.pageBoosts, ...pageBoosts },
    k1: args.number('k1'),
    b: args.number('b'),
    synonyms: args.list('synonyms')?.map(splitList),
    stopWords: args.list('stop-words')?.flatMap(splitList),
    stemming: args.has('no-stemming') ? false : undefined,
    transliterate: args.has('transliterate') || undefined,
    maxFiles: args.number('max-files'),
    shardSize: args.number('shard-size'),
    threads: args.number('threads'),
  };
  return splitOptions(options, { name: 'the command line' }).indexing;
}

/** The config file's options with the flags over them. `out` is absolute, and by default inside `site`. */
export async function readOptions(args: Args, site?: string): Promise<BuildOptions> {
  const { options, configFile = '' } = await overConfig(
    (config) => readFlags(args, config),
    '.',
    args.text('config'),
  );
  const out =
    args.text('out') ??
    (options.out && resolve(dirname(configFile), options.out)) ??
    (site && join(site, DEFAULT_FOLDER));
  if (!out) throw new UsageError("--out is missing. Name the bundle's folder, such as --out public/sitesift");
  return { ...options, out: resolve(out) };
}
