import type { Condition, Filters, QueryOptions } from '../../../client/src/node.js';
import type { Args } from '../args.js';
import { UsageError } from '../failure.js';
import { openBundle } from '../open-bundle.js';
import { printResults } from '../results.js';
import { printJson } from '../terminal.js';

const RANGES: Record<string, string> = { '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' };

/** Several values for one name mean any of them. All else must hold together. */
function readFilters(conditions: string[]): Filters {
  const values = new Map<string, string[]>();
  const and: Filters[] = [];
  for (const text of conditions) {
    const [, name, operator, value] = /^(.+?)\s*(!=|[<>]=?|=)\s*(.+)$/s.exec(text) ?? [];
    if (!name) throw new UsageError(`--filter needs a form such as tags=css or price<20, not "${text}"`);
    if (operator === '=') values.set(name, [...(values.get(name) ?? []), value]);
    else if (operator === '!=') and.push({ not: { [name]: value } });
    else {
      const bound = Number.isFinite(Number(value)) && name !== 'date' ? Number(value) : value;
      and.push({ [name]: { [RANGES[operator]]: bound } as Condition });
    }
  }
  return { ...Object.fromEntries(values), ...(and.length > 0 && { and }) };
}

export async function run(args: Args): Promise<void> {
  const conditions = args.list('filter');
  const options: QueryOptions = {
    limit: args.integer('limit', 0),
    offset: args.integer('offset', 0),
    filters: conditions && readFilters(conditions),
    facets: args.list('facet'),
    sort: args.text('sort'),
    typos: args.integer('typos', 0, 2) as QueryOptions['typos'],
    explain: args.has('explain'),
  };
  const search = await openBundle(args);
  const results = await search.query(args.operands.slice(1).join(' '), options);
  if (args.has('json')) printJson(results);
  else printResults(results, options.offset ?? 0);
}
