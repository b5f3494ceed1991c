import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLE, buildFiles, fetchFrom, recordsOf } from '../../../../test/support/search.js';
import { createSearch } from '../../src/node.js';

test('a query that the two formats cut differently finds the pages of both', async () => {
  const { fetch } = fetchFrom({
    [BUNDLE]: await buildFiles(recordsOf({ a: 'Lehrerinnen', b: 'crabs·carp' })),
  });
  const search = await createSearch({
    bundles: [BUNDLE, new URL('../../../../test/format-1/bundle/', import.meta.url)],
    fetch: async (url, init) =>
      url.startsWith('file:') ? new Response(readFileSync(new URL(url))) : fetch(url, init),
  });
  // One word in format 2, and two in format 1, whose guide has "crabs, carp".
  for (const query of ['crabs·carp', '"crabs·carp"']) {
    const { hits } = await search.query(query);
    expect(hits.map(({ url, partial }) => [url.match(/\w+\/$/)[0], partial]).sort()).toEqual([
      ['b/', false],
      ['guide/', false],
    ]);
  }
});
