import { openOutput } from '../../src/commit/index.js';

const bytes = (text) => Buffer.from(text);

/** Writes a bundle whose every file says which build it is from. Each build has its own stemmer. */
export async function writeBundle(dir, build) {
  const output = await openOutput(dir);
  try {
    for (const name of ['t0.bin', 'b0.bin']) output.add(name, bytes(`${name} of ${build}`));
    const runtime = new Map([
      ['search.js', bytes(`engine of ${build}`)],
      [`stemmers/${build}.js`, bytes('stemmer')],
    ]);
    await output.commit({ build, runtime, manifest: bytes(build) });
  } finally {
    await output.abort();
  }
}
