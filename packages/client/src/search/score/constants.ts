/**
 * Every constant that decides the order of hits, with its reason. docs/ranking.md shows how they combine, and
 * docs/relevance.md how they were chosen.
 */
import { LINK_TEXT, OTHER_FORMS, PAGE_PATH } from '../../format/manifest.js';
import type { Signals } from '../types.js';

export const SIGNALS: (keyof Signals)[] = [
  'linkText',
  'popularity',
  'pagePath',
  'abbreviations',
  'titleCoverage',
  'sections',
  'proximity',
  'questions',
  'copies',
  'minorPages',
  'joinedWords',
  'insideWords',
  'pins',
];

/** The worth of an occurrence by field. A field that is not listed has 1. */
const boosts: Record<string, number> = {
  title: 6,
  documentTitle: 5,
  [LINK_TEXT]: 5,
  tags: 4,
  terms: 4,
  keywords: 3,
  [OTHER_FORMS]: 3,
  // A long page has many headings, and one that says the whole query earns a bonus besides.
  headings: 2,
  description: 2,
  [PAGE_PATH]: 2,
};

export const RANKING = {
  // Words

  /** BM25's saturation: how long further occurrences keep adding to a score. */
  k1: 1.9,
  /** BM25's length normalisation of the body. */
  b: 0.7,
  /** The share of `b` for headings and terms, by log length: a long page defines its names no less than a short one. */
  outlineB: 0.6,
  /** A title of this many words is neither favoured nor held back. */
  titleLength: 6,
  boosts,
  /** Added once, unsaturated, for each unit of a word's best boost, so that a title beats repetition. */
  presence: 0.25,
  /** A few words name a page, and many describe one. Past this many, boosts and bonuses for names fade. */
  shortQuery: 5,
  /** The share of its excess over 1 that a boost keeps, however long the query. */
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
  scarce: 10,
  /** In Chinese and Japanese, a pair of characters that spans two words shows only that they are side by side. */
  seam: 0.5,

  // Bonuses. Each is a multiple of the rarity of the query's words.

  /** So many of the best pages are scored again with positions. Fixed, so that paging is stable. */
  reranked: 100,
  /** For a title that says what the query says and little else. */
  titleCoverage: 5,
  /** The same for a heading. It beats a title that has the query among several other words. */
  headingCoverage: 1.5,
  /** The same for what links call the page or a section. Authors link by the names that readers know. */
  linkCoverage: 1,
  /** Each further link with such a text adds this share of the one before. */
  furtherLink: 0.85,
  /** The same for a name in the URL or breadcrumb, which as a rule repeats the title. */
  pathCoverage: 0.5,
  /** How much of a name's word is said by each layer's match, and by a match of a part of it. */
  credit: [1, 0.88, 0.88],
  partCredit: 0.5,
  /** The share of their scores that a page's best blocks add. Several, since one may be a passing mention. */
  bestSection: 0.1,
  bestSections: 3,
  /** For neighbouring query words that lie near each other, and the most positions that "near" means. */
  proximity: 1,
  near: 5,
  /** A long question has many chance neighbours. Their bonus fades to this share, and only its first words are tried. */
  leastProximity: 0.5,
  nearWords: 48,

  // Factors

  /**
   * What each doubling of the pages that link to a page adds, for a query of one word, up to `mostPopular`
   * doublings. It is divided by the root of the query's words: a precise query needs no help to choose.
   */
  popularity: 0.04,
  mostPopular: 8,
  /** A stub only points to the answer, and its few words would otherwise score well. */
  stub: 0.5,
  /** Release notes and print pages mention everything. This rises to 1 as their title or path has more of the query. */
  catchAll: 0.5,

  // Pages that lack a word

  /** From this many words, a query is a question, and a page may lack one of them and still come first. */
  questionWords: 3,
  /** Such a page's score is multiplied by the share of the query's rarity that it has, to this power. */
  lacking: 1,
  /** With fewer pages than this holding all the words, all partial matches are listed. */
  fewHits: 10,
  /** A partial match needs this share of the rarity that the best one has, so "the" alone is not enough. */
  partialShare: 0.3,

  // Order

  /** The preferred version stands for a page's others only if it scores this share of the best one. */
  versionShare: 0.6,
  /** Scores must fall down the list, so a hit that is put behind another gets at most this share of its score. */
  step: 0.9,

  // Where in a page the answer is

  /** What neighbouring words, and a name that says the query, add to a block. */
  answerProximity: 2,
  answerName: 3,
  /** A title or link that says this share of the query, and little else, means the page as a whole. */
  namesPage: 0.5,
  /** A further block is fetched, and a further section shown, if it scores this share of the best one. */
  furtherBlock: 0.6,
  furtherSection: 0.3,
  /** What links call a section counts for a little less than its own heading. */
  sectionLinkName: 0.9,
  /** What a match is worth as an excerpt, beside one in a sentence: in the section's heading, a cell or item, and code. */
  headingExcerpt: 1.5,
  fragmentExcerpt: 0.75,
  codeExcerpt: 0.5,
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
  /** A stub has no link to it. It is this short and leads elsewhere, or has this share of the usual page's length. */
  stubLength: 400,
  stubShare: 0.1,

  /** An abbreviation's other form is added for headings and for so many characters of a page's opening. */
  opening: 1000,
  mostAbbreviations: 1000,
};
