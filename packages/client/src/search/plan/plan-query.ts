/** Turns a query, typed or structured, into clauses. */
import { SearchError } from '../../format/error.js';
import { fileOf } from '../../format/ranges.js';
import { pagesWithValue } from '../filter/filters.js';
import { type Corpus, gather } from '../load/corpus.js';
import { columnNames, fieldNames, unknownName } from '../load/field-names.js';
import { RANKING } from '../score/constants.js';
import type { Query, QueryOptions } from '../types.js';
import { allOf, type Clause, type Node, withoutIdle } from './clauses.js';
import { createPlannerForFormats } from './mixed-formats.js';
import { type Atom, parseQuery } from './syntax.js';

const MAX_QUERY_LENGTH = 10_000;

type Text = Pick<Atom, 'text' | 'field' | 'match'>;

interface Context {
  /** The text ends the query. */
  isLast: boolean;
  /** Nothing is excluded by a guess: no completion, correction or compound. */
  negated: boolean;
}

/** Among many plain words, a quotation is taken for part of pasted prose, and is not required. */
const isQuotation = (node: Node) => node.kind === 'phrase' || (node.kind === 'word' && !node.field);

export function checkLength(query: Query): void {
  const { length } = typeof query === 'string' ? query : JSON.stringify(query ?? '');
  if (length > MAX_QUERY_LENGTH) {
    throw new SearchError('query', `The query has ${length} characters; the most is ${MAX_QUERY_LENGTH}.`);
  }
}

/** Whether the site has a form such as `-l` or `!important`, which is then text and not syntax. */
async function siteWrites(corpus: Corpus, raw: string, unfinished: boolean): Promise<boolean> {
  const [token] = corpus.members[0].index.analyzer.tokenize(raw);
  const form = token?.form.toLowerCase() ?? '';
  if (!/^[-!^]|\$$/.test(form)) return false;
  const entries = await gather(corpus, ({ index }) =>
    index.shard(fileOf(index.shards, index.analyzer.spelling(form))),
  );
  return entries.some((entry) => {
    const written = entry.form.toLowerCase();
    return written === form || written.startsWith(unfinished ? form : `${form}-`);
  });
}

export async function planQuery(corpus: Corpus, query: Query, options: QueryOptions): Promise<Clause[]> {
  const planner = createPlannerForFormats(corpus, options);
  const fields = new Set(fieldNames(corpus.everything));
  const filters = new Set(columnNames(corpus.everything, 'filter', 'value'));
  const offered = columnNames(corpus.everything, 'filter');
  const names = [...new Set([...fields, ...filters])];
  const nameFor = (typed: string) =>
    names.includes(typed) ? typed : names.find((name) => name.toLowerCase() === typed.toLowerCase());
  const completes = options.prefix !== false;
  const required = (node: Node, label: string): Clause[] => [{ node, label, soft: false }];

  async function planText({ text, field: typed, match }: Text, context: Context): Promise<Clause[]> {
    const field = typed && nameFor(typed);
    if (typed && !field) throw unknownName('field or filter', typed, names);
    const unfinished =
      match === 'prefix' || (match === 'words' && completes && context.isLast && !context.negated);
    // A searched field is matched by its words, unless it is also offered as a filter.
    if (field && filters.has(field) && (!fields.has(field) || offered.includes(field))) {
      const pages = await pagesWithValue(corpus, field, text, unfinished, !fields.has(field));
      if (pages) return required({ kind: 'pages', pages }, `${field}:${text}`);
    }
    if (match === 'phrase') return required(await planner.phrase(text, field), `"${text}"`);
    if (match === 'start' || match === 'end' || match === 'whole') {
      return required(await planner.phrase(text, 'title', match !== 'end', match !== 'start'), text);
    }
    const isPlain = match === 'words';
    const mayGuess = isPlain && !context.negated;
    const typos = mayGuess ? (options.typos ?? 2) : 0;
    const clauses = await planner.clauses(text, {
      field,
      stem: isPlain,
      prefix: unfinished,
      typos,
      isLoose: mayGuess,
    });
    return clauses.map((clause) => ({ ...clause, soft: isPlain && !field }));
  }

  async function planStructure(part: Query, context: Context): Promise<Clause[]> {
    if (typeof part === 'string') return planText({ text: part, match: 'words' }, context);
    if (part && 'text' in part) return planText({ ...part, match: part.match ?? 'words' }, context);
    if (part && 'not' in part) {
      const inner = await planStructure(part.not, { ...context, negated: true });
      return required({ kind: 'not', part: allOf(inner) }, 'not');
    }
    const list = part && ('and' in part ? part.and : part.or);
    if (!Array.isArray(list)) throw new SearchError('query', 'A query needs "text", "and", "or" or "not".');
    const parts = await Promise.all(
      list.map((each, i) =>
        planStructure(each, { ...context, isLast: context.isLast && i === list.length - 1 }),
      ),
    );
    return 'and' in part ? parts.flat().map((clause) => ({ ...clause, soft: false })) : anyOf(parts);
  }

  const anyOf = (parts: Clause[][]): Clause[] =>
    required(
      { kind: 'or', parts: parts.map(allOf) },
      parts.flatMap((part) => part.map(({ label }) => label)).join(' | '),
    );

  if (typeof query !== 'string')
    return withoutIdle(await planStructure(query, { isLast: true, negated: false }));
  const endsQuery = ({ start, raw }: Atom) => start + raw.length === query.length;

  async function planAtom(atom: Atom): Promise<Clause[]> {
    const { raw, negated, field } = atom;
    const clauses = await planText(atom, { isLast: endsQuery(atom), negated });
    if (negated) {
      // `-node.js` excludes the name, and not every page that has both its words.
      const part =
        clauses.length > 1 ? await planner.phrase(atom.text, field && nameFor(field)) : allOf(clauses);
      return required({ kind: 'not', part }, raw);
    }
    if (!field || atom.match !== 'words') return clauses;
    // `body:hover` may be the site's own text.
    const node: Node = {
      kind: 'fallback',
      first: allOf(clauses),
      second: await planner.phrase(raw, undefined),
    };
    return required(node, raw);
  }

  const isPlain = (atom: Atom) => atom.match === 'words' && !atom.negated && !atom.field;
  const groups = await Promise.all(
    parseQuery(query, (name) => !!nameFor(name)).map((group) =>
      Promise.all(
        group.map(async (atom): Promise<Atom> => {
          const isText =
            !isPlain(atom) &&
            !atom.field &&
            !atom.quoted &&
            (await siteWrites(corpus, atom.raw, completes && endsQuery(atom)));
          return isText ? { ...atom, text: atom.raw, negated: false, match: 'words' } : atom;
        }),
      ),
    ),
  );
  // Neighbouring plain words are read together, for stop words and synonyms of several words.
  const joined: Atom[][] = [];
  for (const group of groups) {
    const before = joined.at(-1);
    if (before?.length === 1 && group.length === 1 && isPlain(before[0]) && isPlain(group[0])) {
      const raw = query.slice(before[0].start, group[0].start + group[0].raw.length);
      before[0] = { ...before[0], raw, text: raw };
    } else joined.push(group);
  }
  const planned = joined.map(async (group) =>
    group.length > 1 ? anyOf(await Promise.all(group.map(planAtom))) : planAtom(group[0]),
  );
  const clauses = withoutIdle((await Promise.all(planned)).flat());
  const isProse = clauses.filter(({ soft }) => soft).length > RANKING.prose;
  return clauses.map((clause) => (isProse && isQuotation(clause.node) ? { ...clause, soft: true } : clause));
}
