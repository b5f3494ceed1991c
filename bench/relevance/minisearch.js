import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { BOOSTS, readDocuments } from './documents.js';

const tokenize = MiniSearch.getDefault('tokenize');

/** MiniSearch borrows Lunr's stop words. Lunr's stemmer is left out, as it lowers the scores on manuals. */
export function open({ site }) {
  const index = new MiniSearch({ fields: Object.keys(BOOSTS) });
  for (const document of readDocuments(site)) index.add(document);

  return (text) => {
    const words = tokenize(text.toLowerCase()).filter(Boolean);
    const isLast = (word) => word === words.at(-1);
    const telling = words.filter((word) => isLast(word) || lunr.stopWordFilter(word));
    const options = { boost: { ...BOOSTS, title: 10 }, fuzzy: 0.2, prefix: isLast };
    const withAll = index.search(telling.join(' '), { ...options, combineWith: 'AND' });
    const hits = withAll.length > 0 ? withAll : index.search(telling.join(' '), options);
    return hits.slice(0, 10).map(({ id }) => id);
  };
}
