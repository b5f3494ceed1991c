import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { ByteWriter, writeBriefPosting, writePosting } from '../../../client/src/face/format.js';
import { patchPostings } from '../../src/merge/patch-postings.js';

/** Each page has a body posting, and as many brief ones as `more` says. */
function encode(pages) {
  const out = new ByteWriter();
  let last = 0;
  for (const { id, more } of pages.toSorted((a, b) => a.id - b.id)) {
    writePosting(out, id - last, 0, 2, [more, 300]);
    for (let field = 7; field < 7 + more; field++) writeBriefPosting(out, 0, field, 3, 1);
    last = id;
  }
  return out.view();
}

test('patched postings are those that the pages now have, whatever the lengths of their steps', () => {
  const id = fc.constantFrom(0, 1, 2, 127, 128, 129, 300, 16_383, 16_384, 40_000);
  const pages = fc.uniqueArray(fc.record({ id, more: fc.nat(2) }), { selector: (page) => page.id });
  const property = fc.property(pages, pages, fc.array(id), (old, added, others) => {
    const ids = [...new Set([...added.map((page) => page.id), ...others])].sort((a, b) => a - b);
    const now = [...old.filter((page) => !ids.includes(page.id)), ...added];
    expect(patchPostings(encode(old), ids, encode(added))).toEqual(encode(now));
  });
  fc.assert(property, runs(500));
});
