// Builds the engine for browsers: as a bundle's search.js with its stemmers, and for bundlers.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { minify } from 'terser';

const SOURCE = 'packages/client/src';
const STEMMER_NOTICE = '/*! @orama/stemmers: Apache-2.0. Snowball: BSD-3-Clause */';
const ENGLISH_NOTICE = '/*! porter2: MIT */';

/** Shortened for the byte budget. None may be a name in the manifest, the public types or a web API. */
const INTERNAL_PROPERTIES = new RegExp(
  `^(${`analyzer anchor atEnd atStart averageLength before block blocks boost brief cached cased clauses column
    completion correction digest readEntries distance entry everything evidence failed files first folder form moved movedPositions
    groupSynonyms id knows bonusesOf factorsOf idf isForeign isLast isThorough key kind label layer layers lengths level likelihood
    link load loadAnalyzer loadStemmer loadTable manifest marker marks matches member members near nearWords
    negated node occurrences otherCase otherCorrection otherMarks others outlineB loadMatcher following isIdle isStopWord hit page part partialShare phrase
    places placing position positions postings presence proximity quoted raw reranked run running second
    sectionShare shard share soft source spans spelling start synonym table textFile titleCoverage titleCredit
    titleEnd titleLength titleLengths titleStarts titles transport typed unit urls varint waiting
    withoutStopWords word words worth wrongCase fewHits stem tokens group functionWord shortQuery leastEmphasis prose scores most written sum bytes top frequency corpus end take`
    .split(/\s+/)
    .join('|')})$`,
);

/** porter2 is CommonJS with one export. Read as a module, it needs none of esbuild's interop code. */
const porterAsModule = {
  name: 'porter-as-module',
  setup({ onLoad }) {
    onLoad({ filter: /porter2[\\/]dist[\\/]index\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return {
        contents: source
          .replace(/^Object\.defineProperty\(exports.*/m, '')
          .replace('exports.stem =', 'export const stem ='),
      };
    });
  },
};

const common = { bundle: true, format: 'esm', target: 'es2022', charset: 'utf8', logLevel: 'warning' };

async function buildRuntime() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [`${SOURCE}/runtime.ts`],
    minify: true,
    plugins: [porterAsModule],
    mangleProps: INTERNAL_PROPERTIES,
    write: false,
  });
  // terser takes another few percent off what esbuild leaves.
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress: { passes: 2 } });
  await mkdir('dist/runtime', { recursive: true });
  await writeFile('dist/runtime/search.js', `${code}\n${ENGLISH_NOTICE}\n`);
}

async function buildStemmers() {
  const list = await readFile(`${SOURCE}/text/stemmers.ts`, 'utf8');
  const entries = [...list.matchAll(/(\w+): .*import\('(.+)'\)/g)].map(([, language, module]) => [
    language,
    module,
  ]);
  await build({
    ...common,
    entryPoints: Object.fromEntries(entries),
    outdir: 'dist/stemmers',
    minify: true,
    footer: { js: STEMMER_NOTICE },
  });
}

export async function buildEngine() {
  await Promise.all([
    buildRuntime(),
    buildStemmers(),
    build({
      ...common,
      entryPoints: { jump: `${SOURCE}/search/title-matcher.ts` },
      outdir: 'dist/runtime',
      minify: true,
    }),
    build({
      ...common,
      entryPoints: { client: `${SOURCE}/index.ts` },
      outdir: 'dist',
      external: ['@orama/stemmers'],
    }),
  ]);
}
