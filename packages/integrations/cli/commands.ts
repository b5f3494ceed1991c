import type { Args, Flag, Syntax } from './args.js';

export interface Command extends Syntax {
  about: string;
  examples: string[];
  /** Each command is loaded only when it runs, so that none pays for another's start-up. */
  load(): Promise<{ run(args: Args): Promise<void> }>;
}

type Flags = Record<string, Flag>;

const base: Flag = { value: '<path>', about: "The path or URL that hits' links start with" };

const FILE_FLAGS: Flags = {
  include: { value: '<glob>', repeats: true, about: 'Read only the files that match' },
  exclude: { value: '<glob>', repeats: true, about: 'Leave out the files that match' },
};

const HTML_FLAGS: Flags = {
  'root-selector': { value: '<css>', about: "The elements that hold a page's content" },
  'exclude-selectors': { value: '<css>', repeats: true, about: 'Elements to leave out' },
  noindex: { value: '<skip|index>', about: 'Pages marked noindex (default: skip, unless all are)' },
};

const FIELD_FLAGS: Flags = {
  field: { value: '<name=path>', repeats: true, about: 'Take a field from a path, such as author.name' },
};

const BUILD_FLAGS: Flags = {
  base,
  'no-trailing-slash': { about: 'Link to /guide instead of /guide/' },
  language: { value: '<tag>', about: 'Index every page as this language' },
  boost: { value: '<field=n>', repeats: true, about: 'The worth of a match in a field, where body is 1' },
  'page-boost': { value: '<glob=n>', repeats: true, about: 'Multiply the scores of the URLs that match' },
  k1: { value: '<n>', about: "BM25's term frequency saturation" },
  b: { value: '<n>', about: "BM25's length normalisation, from 0 to 1" },
  synonyms: { value: '<a,b>', repeats: true, about: 'Words or phrases that find each other' },
  'stop-words': { value: '<a,b>', repeats: true, about: 'Words that queries ignore' },
  'no-stemming': { about: 'Match words only in the form typed' },
  transliterate: { about: 'Let Latin spellings find words in other scripts' },
  'max-files': { value: '<n>', about: 'The most files that the bundle may have (default: 5000)' },
  'shard-size': { value: '<bytes>', about: 'The size that a term shard aims for' },
  threads: { value: '<n>', about: 'Threads to build with (default: one for each core)' },
  config: { value: '<file>', about: 'The options file (default: ./sitesift.config.*)' },
  verbose: { about: 'List every skipped file and every warning' },
  quiet: { about: 'Print only warnings and errors' },
};

const outInSite: Flag = { value: '<dir>', about: "The bundle's folder (default: sitesift/ in the site)" };
const outRequired: Flag = { value: '<dir>', about: "The bundle's folder (required)" };
const language: Flag = { value: '<tag>', about: "The language to search, or '*' (default: the largest)" };

export const COMMANDS: Record<string, Command> = {
  index: {
    about: 'Index the built HTML of any site',
    operands: ['<site dir>'],
    flags: { out: outInSite, ...FILE_FLAGS, ...HTML_FLAGS, ...BUILD_FLAGS },
    examples: ['index public', "index public --exclude 'tags/**' --exclude-selectors .comments"],
    load: () => import('./commands/index-site.js'),
  },
  hugo: {
    about: 'Index a Hugo site, and run Hugo too if asked',
    operands: ['[public dir]'],
    passesOn: true,
    flags: {
      init: { about: "Write the search box's partial into a Hugo project" },
      build: { about: "Run hugo, then index. Flags after -- are Hugo's" },
      server: { about: "Run hugo server, with live search. Flags after -- are Hugo's" },
      watch: { about: 'Index again whenever a Hugo that you started rebuilds' },
      json: { value: '<file>', repeats: true, about: 'A JSON file to read (default: found in the folder)' },
      'base-url': { value: '<url>', about: "Hugo's baseURL (default: found from the pages)" },
      source: { value: '<dir>', about: 'The Hugo project (default: around the folder, or the current one)' },
      ...FIELD_FLAGS,
      out: outInSite,
      ...FILE_FLAGS,
      ...HTML_FLAGS,
      ...BUILD_FLAGS,
    },
    examples: ['hugo --build', 'hugo --init', 'hugo --server -- --buildDrafts', 'hugo public'],
    load: () => import('./commands/hugo.js'),
  },
  markdown: {
    about: 'Index a folder of Markdown and MDX',
    operands: ['<content dir>'],
    flags: { out: outRequired, ...FIELD_FLAGS, ...FILE_FLAGS, ...BUILD_FLAGS },
    examples: ['markdown content --out public/sitesift'],
    load: () => import('./commands/markdown.js'),
  },
  records: {
    about: 'Index the objects in a JSON or JSON Lines file',
    operands: ['<file>'],
    flags: { out: outRequired, ...FIELD_FLAGS, ...BUILD_FLAGS },
    examples: [
      'records books.json --out public/sitesift',
      'records books.jsonl --out public/sitesift --field title=name --field author=author.name',
    ],
    load: () => import('./commands/records.js'),
  },
  query: {
    about: 'Search a bundle as a browser would',
    operands: ['<bundle dir>', '[words...]'],
    flags: {
      json: { about: 'Print the results as JSON' },
      explain: { about: "Show what each hit's score is made of" },
      limit: { value: '<n>', about: 'The number of hits (default: 10)' },
      offset: { value: '<n>', about: 'The number of hits to pass over' },
      filter: { value: '<name=value>', repeats: true, about: 'Keep matching pages; also !=, <, <=, >, >=' },
      facet: { value: '<name>', repeats: true, about: "Count the hits by a filter's values" },
      sort: { value: '<key>', about: 'Order by a key such as date; -date sorts downwards' },
      typos: { value: '<n>', about: 'The most edits to correct a word by, 0 to 2 (default: 2)' },
      language,
      base,
    },
    examples: [
      'query public/sitesift dark mode',
      'query public/sitesift install --explain --limit 3',
      "query public/sitesift --filter tags=css --filter 'date>=2024-01-01' --sort -date --json",
    ],
    load: () => import('./commands/query.js'),
  },
  inspect: {
    about: 'Show what was read of one page, or why it was skipped',
    operands: ['[source]', '[page]'],
    flags: {
      run: { value: '<command>', about: "Run the site's build, and ask inside it (for Astro and Eleventy)" },
      bundle: {
        value: '<dir or url>',
        about: 'The bundle to look for the page in (default: the one in the site)',
      },
      as: { value: '<command>', about: 'Read the source as index, hugo, markdown or records does' },
      json: { about: 'Print the answer as JSON' },
      ...FIELD_FLAGS,
      ...FILE_FLAGS,
      ...HTML_FLAGS,
      language: BUILD_FLAGS.language,
      config: BUILD_FLAGS.config,
    },
    examples: [
      'inspect public /guide/install/',
      'inspect content content/guide/install.md',
      'inspect /guide/install/ --run ./build.sh',
    ],
    load: () => import('./commands/inspect.js'),
  },
  check: {
    about: 'Fail unless queries find the pages expected',
    operands: ['<bundle dir>', '<expectations file>'],
    flags: {
      top: { value: '<n>', about: 'How near the top a page must be (default: 5)' },
      language,
      base,
    },
    examples: ['check public/sitesift searches.txt', 'check public/sitesift searches.yaml --top 1'],
    load: () => import('./commands/check.js'),
  },
  serve: {
    about: 'Serve a site, with a page to try its search on',
    operands: ['<site dir>'],
    flags: {
      port: { value: '<n>', about: 'The port; 0 takes any (default: the first free one from 8080)' },
      host: { value: '<address>', about: 'The address to listen on (default: 127.0.0.1)' },
      base: { value: '<path>', about: 'Serve the site under this path, such as /docs/' },
    },
    examples: ['serve public', 'serve public --port 3000 --base /docs/'],
    load: () => import('./commands/serve.js'),
  },
};
