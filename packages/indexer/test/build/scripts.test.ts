import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findDist, runtimeFiles } from '../../src/common/package-files.js';
import { scriptsFor } from '../../src/write/scripts.js';

test('the stemmer of any language can travel inside the engine', () => {
  const names = readdirSync(join(findDist(), 'stemmers')).map((file) => file.replace('.js', ''));
  expect(names.length).toBeGreaterThan(20);
  for (const name of names) {
    const engine = scriptsFor([[name.replace(/-\d+$/, ''), []]], {}).get('search.js');
    const added = engine.subarray(runtimeFiles().get('search.js').length).toString();
    const stem = new Function(`${added} return SITESIFT_STEMMERS[arguments[0]]();`)(name);
    expect(stem('otter'), name).toBeTypeOf('string');
  }
});
