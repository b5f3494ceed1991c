/** Turns plain text into clauses: words, names, stop words, synonyms and corrections. */
import {
  hasLetter,
  isLoneCharacter,
  isUnspaced,
  NAME,
  PART,
  scan,
  type Token,
  tokenize,
  WORD,
  widthOf,
} from '../../text/scan.js';
import { type Corpus, gather } from '../load/corpus.js';
import { allOf, type Clause, type Node, type Phrase, type Word, wordsOf } from './clauses.js';
import { lookUp, type Reading, STEM } from './lookup.js';
import { allowedEdits, correct, prefetchSpellings } from './typos/correct.js';

/** Spelling files are fetched ahead for queries of up to this many words. */
const PREFETCHED_WORDS = 12;

export interface TextReading {
  field?: string;
  stem: boolean;
  /** Read the last word as unfinished. */
  prefix: boolean;
  typos: number;
}

interface Unit {
  word: Token;
  parts: Token[];
  /** The dotted or hyphenated name that the word is in. */
  name?: Token;
}

const endOf = ({ start, form }: Token) => start + form.length;

function unitsOf(text: string): Unit[] {
  const units: Unit[] = [];
  let name: Token | undefined;
  for (const token of tokenize(text)) {
    if (token.level === NAME) name = token;
    else if (token.level === WORD) {
      units.push({ word: token, parts: [], name: name && token.start < endOf(name) ? name : undefined });
    } else if (!isUnspaced(token.form)) units.at(-1)?.parts.push(token);
  }
  return units;
}

export class WordReader {
  private readonly words = new Map<string, Promise<Word>>();

  constructor(
    private readonly corpus: Corpus,
    private readonly caseSensitive = false,
  ) {}

  /** A word that the query repeats is looked up once. */
  word(form: string, field: string | undefined, reading: Reading, edits = 0): Promise<Word> {
    const { corpus } = this;
    // A flag such as -l is whole, and a lone character is the start of the pairs that have it.
    const prefix = (reading.prefix && !/^-\w$/.test(form)) || isLoneCharacter(form);
    const read = { ...reading, prefix, cased: this.caseSensitive ? form : undefined };
    const id = JSON.stringify([form, field, read, edits]);
    const find = async (): Promise<Word> => {
      const found = await gather(corpus, (member) => lookUp(member, form, read));
      const matches = edits ? await correct(corpus, form, found, edits, read) : found;
      return { kind: 'word', id, form, field, matches, idf: 0 };
    };
    const pending = this.words.get(id) ?? find();
    this.words.set(id, pending);
    return pending;
  }

  async phrase(text: string, field: string | undefined, atStart = false, atEnd = false): Promise<Phrase> {
    const tokens = unitsOf(text).map(({ word }) => word);
    const words = await Promise.all(
      tokens.map(async ({ form, position }, i) => {
        const prefix = atStart && !atEnd && i === tokens.length - 1;
        return { word: await this.word(form, field, { stem: false, prefix, positions: true }), position };
      }),
    );
    return { kind: 'phrase', words, length: scan(text, () => {}), atStart, atEnd };
  }

  async clauses(text: string, reading: TextReading): Promise<Clause[]> {
    const all = unitsOf(text);
    const last = all.at(-1);
    // Only the start of more may follow a word that is still being typed: "read-", "C+", "2.10.".
    const unfinished =
      reading.prefix && last && /^[-_'’+.]?$/.test(text.slice(endOf(last.word))) ? last : undefined;
    const units = reading.stem ? this.withoutStopWords(all) : all;
    const isAllStopWords = reading.stem && this.isStopWord(units[0]);
    for (const { word } of units.length > PREFETCHED_WORDS ? [] : units) {
      const edits = allowedEdits(word.form, reading.typos);
      if (edits) prefetchSpellings(this.corpus, word.form, edits);
    }
    const found = await Promise.all(
      this.groupSynonyms(units, reading).map(async ([group, synonyms]) => {
        const typed = Promise.all(
          group.map((unit) => {
            const typos = synonyms.length ? 0 : reading.typos;
            return this.unit(unit, unfinished, { ...reading, typos });
          }),
        ).then((clauses) => clauses.flat());
        if (!synonyms.length) return typed;
        const others = Promise.all(synonyms.map((synonym) => this.synonym(synonym, reading.field)));
        const [clauses, nodes] = await Promise.all([typed, others]);
        const node: Node = { kind: 'synonyms', typed: allOf(clauses), others: nodes };
        return [{ node, label: clauses.map(({ label }) => label).join(' '), soft: true }];
      }),
    );
    const clauses: Clause[] = found.flat();
    return clauses.map((clause) => {
      const isStray = !hasLetter(clause.label) && !wordsOf(clause.node)[0].matches.length;
      return { ...clause, isIdle: isAllStopWords || isStray };
    });
  }

  private async unit(unit: Unit, unfinished: Unit | undefined, reading: TextReading): Promise<Clause[]> {
    const { field, stem, typos } = reading;
    const find = (token: Token, isLast: boolean, edits = 0) =>
      this.word(token.form, field, { stem, prefix: isLast }, edits);
    const clause = (token: Token, node: Node): Clause => ({ node, label: token.form, soft: true });
    const isLast = unit === unfinished;
    let [word, name] = await Promise.all([
      find(unit.word, isLast),
      unit.name && find(unit.name, unit.name === unfinished?.name),
    ]);
    // `read-only` finds `readonly` too, and a page with the whole name beats one with its words.
    if (name?.matches.length) {
      return [
        clause(unit.word, {
          kind: 'or',
          parts: [word, { kind: 'share', part: name, share: 1 / widthOf(name.form) }],
        }),
      ];
    }
    const edits = allowedEdits(unit.word.form, typos);
    if (edits && word.matches.every(({ layer }) => layer === STEM))
      word = await find(unit.word, isLast, edits);
    if (word.matches.length || !unit.parts.length || !stem) return [clause(unit.word, word)];
    const parts = await Promise.all(
      unit.parts.map((part) => find(part, isLast && part === unit.parts.at(-1))),
    );
    return [clause(unit.word, { kind: 'and', parts })];
  }

  private async synonym(text: string, field?: string): Promise<Node> {
    const forms = tokenize(text).filter(({ level }) => level !== PART && level !== NAME);
    return forms.length === 1
      ? this.word(forms[0].form, field, { stem: true, prefix: false })
      : this.phrase(text, field);
  }

  private isStopWord(unit?: Unit): boolean {
    return this.corpus.members.some(
      ({ bundle, index }) =>
        unit && !unit.name && bundle.manifest.stopWords.includes(index.analyzer.spelling(unit.word.form)),
    );
  }

  private withoutStopWords(units: Unit[]): Unit[] {
    const kept = units.filter((unit) => !this.isStopWord(unit));
    return kept.length ? kept : units;
  }

  /** Cuts the units into runs, each with the texts that the site lists as its synonyms. */
  private groupSynonyms(units: Unit[], { stem }: TextReading): [Unit[], string[]][] {
    const { members } = this.corpus;
    const { key } = members[0].index.analyzer;
    const groups = stem ? [...new Set(members.flatMap(({ bundle }) => bundle.manifest.synonyms))] : [];
    const keysOf = (list: Unit[]) => list.map(({ word }) => key(word.form));
    const entries = groups.flatMap((group) =>
      group.map((text) => ({ keys: keysOf(this.withoutStopWords(unitsOf(text))), text, group })),
    );
    const typed = entries.length ? keysOf(units) : [];
    const runs: [Unit[], string[]][] = [];
    for (let at = 0; at < units.length; ) {
      const fits = entries.filter(
        ({ keys }) => keys.length && keys.every((each, i) => each === typed[at + i]),
      );
      const length = Math.max(1, ...fits.map(({ keys }) => keys.length));
      const others = fits.flatMap(({ keys, text, group }) =>
        keys.length === length ? group.filter((other) => other !== text) : [],
      );
      runs.push([units.slice(at, at + length), others]);
      at += length;
    }
    return runs;
  }
}
