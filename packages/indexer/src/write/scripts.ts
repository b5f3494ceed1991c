/** The scripts that go into a bundle. */
import { loaderForSite } from '../common/loader-for-site.js';
import { findDist, runtimeFiles, stemmerFile } from '../common/package-files.js';
import { stemmerOf } from '../merge/stemming.js';
import type { Options } from '../options/options.js';
import type { Selection } from '../survey/select.js';

export const ENGINE = 'search.js';

/** How each stemmer's script ends, as our own build writes it. */
const STEMMER_EXPORT = /export\{(?:[^}]*,)?([\w$]+) as stemmer[^}]*\};/;

/** A script with a declaration added, which `runtime.ts` looks for. What comes with the engine costs no round trip. */
export const withDeclaration = (script: Uint8Array, name: string, value: string): Uint8Array =>
  Buffer.concat([script, Buffer.from(`var ${name} = ${value};\n`)]);

/** Makes the stemmer's module into a function that gives it. */
function withStemmer(engine: Uint8Array, name: string): Uint8Array {
  const body = Buffer.from(stemmerFile(name)[1]).toString().replace(STEMMER_EXPORT, 'return $1;');
  return withDeclaration(engine, 'SITESIFT_STEMMERS', `{ "${name}"() {\n${body}} }`);
}

/** By path inside the bundle's folder. The engine has English built in, and gets the stemmer of the largest language. */
export function scriptsFor(languages: Selection['languages'], options: Options): Map<string, Uint8Array> {
  const stemmers = languages.map(([language]) => stemmerOf(language, options));
  const isScript = (name: string) => name && name !== 'en';
  const served = languages.map(([language, , host = language]) => host);
  const scripts = new Map([
    ...runtimeFiles(),
    ['site-search.js', loaderForSite(findDist(), served)],
    ...stemmers.filter(isScript).map(stemmerFile),
  ]);
  if (isScript(stemmers[0])) scripts.set(ENGINE, withStemmer(scripts.get(ENGINE) as Uint8Array, stemmers[0]));
  return scripts;
}
