import { isLoneCharacter } from '../../text/scan.js';
import { type Corpus, gather } from '../load/corpus.js';
import type { Phrase, Word } from './clauses.js';
import { distinct, lookUpTyped, type Reading, type TermMatch } from './lookup.js';

/** Makes the `Word` nodes of one query. A word that the query repeats is looked up once. */
export class WordFinder {
  private readonly words = new Map<string, Promise<Word>>();

  constructor(
    readonly corpus: Corpus,
    private readonly caseSensitive = false,
  ) {}

  /** How a form is looked up, given how its place in the query asks for it. */
  readingOf(form: string, asked: Reading): Reading {
    // A flag such as -l is whole, and a lone character is the start of the pairs that have it.
    const prefix = (asked.prefix && !/^-\w$/.test(form)) || isLoneCharacter(form);
    return { ...asked, prefix, cased: this.caseSensitive ? form : undefined };
  }

  word(form: string, field: string | undefined, asked: Reading): Promise<Word> {
    const { corpus } = this;
    const reading = this.readingOf(form, asked);
    const id = JSON.stringify([form, field, reading, corpus.members.map(({ offset }) => offset)]);
    const find = async (): Promise<Word> => {
      const matches = await gather(corpus, (member) => lookUpTyped(member, form, reading));
      return { kind: 'word', id, form, field, matches, idf: 0 };
    };
    const pending = this.words.get(id) ?? find();
    this.words.set(id, pending);
    return pending;
  }

  /** Words side by side. The last is read by `last`, and the others as spelt. */
  async phrase(
    tokens: { form: string; position: number }[],
    field: string | undefined,
    last: Partial<Reading> = {},
  ): Promise<Phrase> {
    const words = await Promise.all(
      tokens.map(async ({ form, position }, i) => {
        const reading = { stem: false, prefix: false, ...(i === tokens.length - 1 && last), positions: true };
        return { word: await this.word(form, field, reading), position };
      }),
    );
    return {
      kind: 'phrase',
      words,
      length: (tokens.at(-1)?.position ?? -1) + 1,
      atStart: false,
      atEnd: false,
    };
  }
}

/** The word with other matches. Scores are cached by a word's id, so it gets another. */
export function withMatches(word: Word, given: TermMatch[]): Word {
  const matches = distinct(given);
  const terms = matches.map(({ entry, prefix, layer, worth }) => [entry?.text ?? prefix, layer, worth]);
  return { ...word, id: word.id + JSON.stringify(terms), matches };
}
