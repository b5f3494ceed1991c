import { openOutput } from '../../src/commit/index.js';

const bytes = (text) => Buffer.from(text);

/** Writes a bundle whose every file says which build it is from. Each build has its own stemmer. */
export async function writeBundle(dir, build, trusted = undefined) {
  const output = await openOutput(dir, trusted);
  try {
    for (const name of ['t', 'b']) output.add(`data/${name}-${build}.bin`, bytes(`${name} of ${build}`));
    return await output.commit(
      new Map([
        [`stemmers/${build}.js`, bytes('stemmer')],
        ['search.js', bytes(`engine of ${build}`)],
        ['manifest.bin', bytes(build)],
      ]),
    );
  } finally {
    await output.abort();
  }
}
