import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { html, tempDir } from '../../../../test/support/files.js';
import { buildFiles, filler } from '../../../../test/support/search.js';
import { workerFile } from '../../src/common/package-files.js';

vi.mock('../../src/common/package-files.js', { spy: true });

/** Each has about 65 kB of text. */
const pages = (count) =>
  Array.from({ length: count }, (_, i) => ({
    url: `/p${i}/`,
    html: html(`Page ${i}`, `<p>only${i} ${filler(10_000)}</p>`),
  }));

const namesOf = async (...given) => [...(await buildFiles(...given)).keys()];

test.each([false, true])('a build goes on where no thread can start (buildOnce: %s)', async (buildOnce) => {
  const usual = await namesOf(pages(30), { threads: 1 });
  workerFile.mockClear().mockReturnValue(join(tempDir(), 'missing.js'));
  onTestFinished(() => workerFile.mockReset());
  expect(await namesOf(pages(30), { threads: 2, buildOnce })).toEqual(usual);
  expect(workerFile).toHaveBeenCalled();
});

test.each([false, true])(
  'only text past 2 MB needs a temporary folder (buildOnce: %s)',
  async (buildOnce) => {
    const usual = await namesOf(pages(31));
    const missing = join(tempDir(), 'missing');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, missing);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await namesOf(pages(31), { buildOnce })).toEqual(usual);
    await expect(buildFiles(pages(40), { buildOnce })).rejects.toThrow(
      'a temporary file could not be written',
    );
  },
);
