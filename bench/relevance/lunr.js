import lunr from 'lunr';
import { BOOSTS, readDocuments } from './documents.js';

// By default only spaces and hyphens end a word, which would leave `std::vec::Vec` as one.
lunr.tokenizer.separator = /[^\p{L}\p{N}_]+/u;

export function open({ site }) {
  const index = lunr((builder) => {
    for (const [field, boost] of Object.entries(BOOSTS)) builder.field(field, { boost });
    for (const document of readDocuments(site)) builder.add(document);
  });
  const isKnown = (word) => index.pipeline.runString(word).some((stem) => stem in index.invertedIndex);

  return (text) => {
    const words = lunr.tokenizer(text).map(String);
    const hits = index.query((query) => {
      for (const word of words) {
        query.term(word, { boost: 10 });
        if (word.length < 4 || isKnown(word) || !lunr.stopWordFilter(word)) continue;
        query.term(word, { boost: 3, editDistance: word.length < 8 ? 1 : 2 });
      }
      if (words.length === 0) return;
      query.term(words.at(-1), { usePipeline: false, wildcard: lunr.Query.wildcard.TRAILING });
    });
    return hits.slice(0, 10).map(({ ref }) => ref);
  };
}
