/** Turns text without syntax into clauses, one for each word or run of words with synonyms. */
import { hasLetter } from '../../text/scan.js';
import type { Corpus } from '../load/corpus.js';
import { RANKING } from '../score/constants.js';
import type { QueryOptions } from '../types.js';
import { allOf, type Clause, type Node, wordsOf } from './clauses.js';
import { findJoined } from './compounds/joined.js';
import { prefetchDictionary } from './dictionary.js';
import type { TermMatch } from './lookup.js';
import { planWord } from './plan-word.js';
import { findSynonyms, isStopWord, type Run, withoutStopWords } from './site-lists.js';
import { allowedEdits } from './typos/correct.js';
import { endOf, type Unit, unitsOf } from './units.js';
import { groupPairs } from './unspaced.js';
import { WordFinder } from './word-finder.js';

/** What may follow a word that is still being typed: "read-", "C+", "2.10.", "R&". */
const START_OF_MORE = /^[-_'’+.&]?$/;

export interface TextReading {
  field?: string;
  stem: boolean;
  /** Read the last word as unfinished. */
  prefix: boolean;
  typos: number;
  /** Its words may be read as others: joined, split, or inside longer ones. */
  isLoose: boolean;
}

export interface TextPlanner {
  clauses(text: string, reading: TextReading): Promise<Clause[]>;
  /** `atStart` and `atEnd` tie it to those ends of the field. */
  phrase(text: string, field: string | undefined, atStart?: boolean, atEnd?: boolean): Promise<Node>;
}

/** Plans for members that all cut text into the same words. */
export function createTextPlanner(corpus: Corpus, options: QueryOptions): TextPlanner {
  const finder = new WordFinder(corpus, options.caseSensitive);
  const { analyzer } = corpus.members[0].index;
  const { joinedWords = true, insideWords = true } = options.signals ?? {};

  async function phrase(text: string, field: string | undefined, atStart = false, atEnd = false) {
    const tokens = unitsOf(analyzer, text).map(({ word }) => word);
    const found = await finder.phrase(tokens, field, { prefix: atStart && !atEnd });
    // The last character of an unspaced script takes a position, and is no word.
    const length = (analyzer.tokenize(text).at(-1)?.position ?? -1) + 1;
    return { ...found, length, atStart, atEnd };
  }

  function synonym(text: string, field?: string): Promise<Node> {
    const [first, ...rest] = unitsOf(analyzer, text);
    return first && !rest.length
      ? finder.word(first.word.form, field, { stem: true, prefix: false })
      : phrase(text, field);
  }

  async function clauses(text: string, reading: TextReading): Promise<Clause[]> {
    const { field, stem } = reading;
    const all = unitsOf(analyzer, text);
    const last = all.at(-1);
    const unfinished =
      reading.prefix && last && START_OF_MORE.test(text.slice(endOf(last.word))) ? last : undefined;
    const units = stem ? withoutStopWords(corpus, all) : all;
    for (const { word } of units.length > RANKING.prose ? [] : units) {
      if (allowedEdits(word.form, reading.typos)) prefetchDictionary(corpus, word.form);
    }

    // Pasted prose has many neighbours that would join by chance, and each may cost a shard.
    const mayJoin = joinedWords && reading.isLoose && units.length <= RANKING.prose;
    async function join(first?: Unit, second?: Unit): Promise<TermMatch[]> {
      if (!mayJoin || !first || !second || text.slice(endOf(first.word), second.word.start).trim()) return [];
      const asked = finder.readingOf(second.word.form, { stem, prefix: second === unfinished });
      return findJoined(corpus, first.word.form, second.word.form, asked);
    }

    function planUnit(unit: Unit, typos: number): Promise<Clause[]> {
      const at = units.indexOf(unit);
      const [before, after] = [units[at - 1], units[at + 1]];
      return planWord(finder, {
        unit,
        field,
        stem,
        isUnfinished: unit === unfinished,
        isNameUnfinished: unit.name === unfinished?.name,
        typos,
        isLoose: reading.isLoose,
        joinedWords,
        insideWords,
        joined: Promise.all([join(before, unit), join(unit, after)]).then((both) => both.flat()),
      });
    }

    async function planRun({ units: run, synonyms }: Run): Promise<Clause[]> {
      const [planned, others] = await Promise.all([
        // A word that the owner listed is not misspelt.
        Promise.all(run.map((unit) => planUnit(unit, synonyms.length ? 0 : reading.typos))),
        Promise.all(synonyms.map((each) => synonym(each, field))),
      ]);
      const typed = planned.flat();
      if (!others.length) return typed;
      const node: Node = { kind: 'synonyms', typed: allOf(typed), others };
      return [{ node, label: typed.map(({ label }) => label).join(' '), soft: true }];
    }

    const runs = stem ? findSynonyms(corpus, units) : units.map((unit) => ({ units: [unit], synonyms: [] }));
    const isAllStopWords = stem && units.every((unit) => isStopWord(corpus, unit));
    const planned = (await Promise.all(runs.map(planRun))).flat();
    return (joinedWords && reading.isLoose ? groupPairs(planned) : planned).map((clause) => {
      const isStray = !hasLetter(clause.label) && !wordsOf(clause.node)[0].matches.length;
      return { ...clause, isIdle: isAllStopWords || isStray };
    });
  }

  return { clauses, phrase };
}
