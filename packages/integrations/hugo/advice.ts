import { extname } from 'node:path';
import { stringify as toYaml } from 'yaml';
import { isObject, Lookup } from '../../indexer/src/sources/data/lookup.js';
import { textsOf } from '../../indexer/src/sources/data/values.js';
import { findFile, MAIN_FILES } from './config.js';

const FORMAT = {
  mediaType: 'application/json',
  baseName: 'sitesift',
  isPlainText: true,
  notAlternative: true,
};
const DEFAULT_OUTPUTS = ['html', 'rss'];

/** Writes `values` under the table that `keys` lead to, in the format of the file at `path`. */
function lines(path: string, keys: string[], values: object): string {
  if (extname(path) === '.toml') {
    const pairs = Object.entries(values).map(
      ([key, value]) => `${key} = ${JSON.stringify(value).replaceAll('","', '", "')}`,
    );
    return [...(keys.length > 0 ? [`[${keys.join('.')}]`] : []), ...pairs].join('\n');
  }
  const nested = keys.reduceRight((inner, key) => ({ [key]: inner }), values);
  if (extname(path) !== '.json') return toYaml(nested).trimEnd();
  return JSON.stringify(nested, null, 2).slice(2, -2).replace(/^ {2}/gm, '');
}

/** Paragraphs that say what Hugo's config still lacks, in its own format and keeping its other outputs. */
export async function configAdvice(siteDir: string): Promise<string[]> {
  const main = (await findFile(siteDir, MAIN_FILES)) ?? { path: 'hugo.toml', settings: new Lookup({}) };
  const advice = new Map<string, string[]>();

  /** A top-level table may have a file of its own. `change` gives its new lines, if it needs any. */
  async function advise(
    table: string,
    change: (current: Lookup) => [keys: string[], values: object] | undefined,
  ) {
    const own = await findFile(siteDir, [
      `config/_default/${table}`,
      `config/_default/${table.toLowerCase()}`,
    ]);
    const inMain = main.settings.get(table);
    const [keys, values] = change(own?.settings ?? new Lookup(isObject(inMain) ? inMain : {})) ?? [];
    if (!keys || !values) return;
    const { path } = own ?? main;
    const lead =
      own || inMain ? `In ${path}, merge this into the "${table}" settings:` : `Add this to ${path}:`;
    advice.set(lead, [...(advice.get(lead) ?? []), lines(path, own ? keys : [table, ...keys], values)]);
  }

  await advise('outputFormats', (formats) => (formats.get('sitesift') ? undefined : [['sitesift'], FORMAT]));
  await advise('outputs', (outputs) => {
    const home = textsOf(outputs.get('home') ?? DEFAULT_OUTPUTS);
    const isListed = home.some((name) => name.toLowerCase() === 'sitesift');
    return isListed ? undefined : [[], { home: [...home, 'sitesift'] }];
  });
  if (advice.size === 0) return [`${main.path} already has the "sitesift" output.`];
  return [...advice].flatMap(([lead, blocks]) => [
    lead,
    blocks.join(extname(main.path) === '.json' ? ',\n' : '\n\n'),
  ]);
}
