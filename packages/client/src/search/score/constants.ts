/** Every constant that decides the order of hits. docs/ranking.md shows how they combine. */
export const RANKING = {
  /** BM25's saturation: how long further occurrences keep adding to a score. */
  k1: 1.6,
  /** BM25's length normalisation of the body. */
  b: 0.7,
  /** The share of `b` for headings and terms, by log length: a long page defines its names no less than a short one. */
  outlineB: 0.6,
  /** A title of this many words is neither favoured nor held back. */
  titleLength: 6,

  /** The worth of an occurrence by field. A field that is not listed has 1. */
  boosts: {
    title: 6,
    headings: 3.5,
    terms: 5,
    tags: 4,
    keywords: 3,
    description: 2,
    documentTitle: 5,
    'link text': 0,
    'other forms': 0,
    'page path': 0,
  } as Record<string, number>,
  /** Added once, unsaturated, for each unit of a word's best boost, so that a title beats repetition. */
  presence: 0.25,
  /** Past this many words, boosts fade, down to `leastEmphasis` of their excess over 1. */
  shortQuery: 5,
  leastEmphasis: 0.3,
  /** With more plain words than this, a query is pasted prose, and its quotations are not required. */
  prose: 8,

  /**
   * A word is scored three times, each with its own rarity: as spelt, with its stem's other forms, and
   * with its completions. So "clustering" prefers itself to "cluster", and still finds it.
   */
  layers: [0.25, 0.5, 0.25],
  /** "how", "do" and "I" count, but little. */
  functionWord: 0.2,
  /** `retry` in `max_retry_count` says less about a page than `retry` alone. */
  part: 0.35,
  /** A query in lower case says little about case; one with capitals says more. */
  otherCase: 0.9,
  wrongCase: 0.75,
  /** Other accents, joiners or sigil. */
  otherMarks: 0.55,
  /** A completion's least worth. It rises to 1 as more of the word is typed. */
  completion: 0.5,
  /** A corrected word, and its less likely readings. */
  correction: 0.8,
  otherCorrection: 0.5,
  /** What the visitor typed comes before its synonyms. */
  synonym: 0.6,
  /** Two words of the query written as one, as in "webhook", count for each of them. */
  joined: 0.9,
  /** A word at the end of another, as `curl` is in "libcurl", may be there by chance. */
  inside: 0.5,
  /** A word that at most this many pages mention in passing is also looked for as two words, and inside others. */
  scarce: 3,

  /** So many of the best pages are scored again with positions. Fixed, so that paging is stable. */
  reranked: 200,
  /** For a title that says what the query says and little else. */
  titleCoverage: 3,
  /** How much of a title's word is covered by each layer's match. */
  titleCredit: [1, 0.8, 0.9],
  /** For neighbouring query words that lie near each other, and the most positions that "near" means. */
  proximity: 0.5,
  near: 5,
  /** A long question has many chance neighbours. Only its first words are tried. */
  nearWords: 48,

  /** With fewer pages than this holding all the words, partial matches follow. */
  fewHits: 10,
  /** A partial match needs this share of the rarity that the best one has, so "the" alone is not enough. */
  partialShare: 0.3,
  /** A further section or block is shown if it scores this share of the best one. */
  sectionShare: 0.6,
};

/** The constants of the same signals that the build applies. */
export const SURVEY = {
  /** Only so many of a page's links count. It bounds the build's memory, and what an index page can do. */
  linksPerPage: 500,
  /** A link with more characters than this is a sentence, and no name. */
  longestLinkText: 80,
  /** A link that over this share of the pages have, and at least so many, is part of the template. */
  templateShare: 0.5,
  fewestTemplateLinks: 8,
  /** A text that leads to more pages than this, as "Next" does, names none of them. */
  mostTargets: 8,
  /** The texts that one page may give to another page or section, and that one may have in all. */
  textsPerVoter: 2,
  textsPerTarget: 12,
  /** However many pages use a text, it counts at most so many times. */
  mostRepeats: 6,

  /** Copies are told by so many characters from their start, of which they share about this much. */
  comparedLength: 20_000,
  copyLikeness: 0.7,
  /** Versions of a page, whose URLs already say that they may be, need share less. */
  versionLikeness: 0.4,
  /** A page with fewer characters than this, and a link to another, is a stub. */
  stubLength: 400,

  /** An abbreviation's other form is added for headings and for so many characters of a page's opening. */
  opening: 1000,
  mostAbbreviations: 1000,
};
