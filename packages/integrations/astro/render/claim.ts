import { type Claim, type Entry, type Evidence, keyOf } from './note.js';

/** The entries that a page came by, in each of the ways that it can. */
export interface Seen {
  passed: Entry[];
  rendered: Entry[];
  fetched: Entry[];
  copied: Entry[];
  /** Entries whose id is one of the route's parameters. */
  addressed: Entry[];
}

/** Fetching and copying count for half, since a page also does them with its author, or the next post. */
export function strengthOf({ passed, rendered, fetched, copied, named, titled }: Evidence): number {
  return 2 * [passed, rendered, named, titled].filter(Boolean).length + Number(fetched || copied);
}

/** Letters and digits alone, so that escaping, slugs and typography make no difference. */
const lettersOf = (text: string) =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What a path or an id ends in: `guide` for `docs/Guide/index.md` and for `docs/guide.html`. */
function lastNameOf(path: string): string {
  const segments = path.replace(/\.(html|mdx?)$/, '').split('/');
  return lettersOf(segments.findLast((segment) => segment !== '' && segment !== 'index') ?? '');
}

/** From Astro 6, a missing `slug` is a getter that logs an error. */
const slugOf = (owner: object): unknown => Object.getOwnPropertyDescriptor(owner, 'slug')?.value;

/** The letters of the page's `<title>` and of its first `<h1>`. */
function headlinesOf(html: string): string[] {
  return [/<title\b[^>]*>(.*?)<\/title>/is, /<h1\b[^>]*>(.*?)<\/h1>/is].map((pattern) =>
    lettersOf(pattern.exec(html)?.[1].replace(/<[^<>]*>|&#?\w+;/g, '') ?? ''),
  );
}

/** Data with no `title` or `name` may keep its title under any key, so any of its texts may be the headline. */
function isTitled({ data }: Entry, headlines: string[]): boolean {
  const title = data.title ?? data.name;
  const texts = (values: unknown[]) =>
    values.flatMap((value) => (typeof value === 'string' && lettersOf(value)) || []);
  return title === undefined
    ? texts(Object.values(data)).some((text) => headlines.includes(text))
    : texts([title]).some((text) => headlines.some((headline) => headline.startsWith(text)));
}

/** The entry that the page at `path` is most likely about. A list has none, since its entries are equally likely. */
export function claimOf(seen: Seen, path: string, html: string): Claim | undefined {
  const entries = new Map(
    Object.values(seen).flatMap((list: Entry[]) => list.map((one) => [keyOf(one), one])),
  );
  if (entries.size === 0) return undefined;
  const keysOf = (list: Entry[]) => new Set(list.map(keyOf));
  const [passed, rendered] = [keysOf(seen.passed), keysOf(seen.rendered)];
  const [fetched, copied] = [keysOf(seen.fetched), keysOf(seen.copied)];
  const name = lastNameOf(path);
  const headlines = headlinesOf(html);

  const [first, second] = [...entries]
    .map(([key, entry]) => ({
      entry,
      evidence: {
        passed: passed.has(key),
        rendered: rendered.has(key),
        fetched: fetched.has(key),
        copied: copied.has(key),
        named: [entry.id, slugOf(entry), slugOf(entry.data)].some(
          (id) => typeof id === 'string' && lastNameOf(id) === name,
        ),
        titled: isTitled(entry, headlines),
      },
    }))
    .sort((a, b) => strengthOf(b.evidence) - strengthOf(a.evidence));
  return second && strengthOf(second.evidence) === strengthOf(first.evidence) ? undefined : first;
}
