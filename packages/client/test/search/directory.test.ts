import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { forEachRow, Row } from '../../src/search/score/directory.js';

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

test('the rows of a few pages are all found among many', () => {
  const postings = fc.array(fc.nat(150), { maxLength: 400, size: 'max' }).map(ascending);
  const wanted = fc.uniqueArray(fc.nat(160), { maxLength: 8 }).map(ascending);
  const property = fc.property(postings, wanted, (pages, ids) => {
    const rows = new Int32Array(pages.length * Row.Size);
    for (const [at, id] of pages.entries()) rows[at * Row.Size + Row.Id] = id;
    const visited = [];
    forEachRow(rows, ids, (row) => visited.push(row / Row.Size));
    expect(visited).toEqual([...pages.keys()].filter((at) => ids.includes(pages[at])));
  });
  fc.assert(property, runs(300));
});
