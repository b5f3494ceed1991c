import { describe, expect, it } from 'vitest';
import { ANIMALS, documentOf, readSite, siteOf, texts } from '../html/support.js';
import { searchOf } from '../sources/bundle.js';

const page = (title, body) => documentOf(`<main><h1>${title}</h1>${body}</main>`, '', `${title} | Acme`);
const opening = (name) => `Nobody has seen the ${name} by the river this year, or anywhere else.`;
const post = (name, more = '') =>
  page(`The ${name}`, `<p>${opening(name)}</p><p>It may have left, the ${name}.</p>${more}`);
const posts = siteOf((name) => post(name), { count: 3 });
const NAMES = ['otter', 'badger', 'heron'];
const list = (card, title = 'Sightings', names = NAMES) =>
  page(title, `<p>Our own words.</p>${names.map(card).join('')}`);
const article = (name) =>
  `<article><h2><a href="/${name}/">The ${name}</a></h2><p>${opening(name)}</p></article>`;

describe('a list keeps its own words, and not those that it quotes', () => {
  it.each([
    ['under linked headings', article],
    [
      'between dates',
      (name) => `<p>May 5, 2024</p><h2><a href="/${name}/">The ${name}</a></h2><p>2024年5月6日</p>`,
    ],
    [
      'cut short',
      (name) => `<h3><a href="/base/${name}">The ${name}</a></h3><div>${opening(name).slice(0, 40)}…</div>`,
    ],
    [
      'under a link laid over the card',
      (name) =>
        `<article><h2>The ${name}</h2><p>${opening(name)}<footer>May</footer><a href="/${name}/"></a></article>`,
    ],
    [
      'inside a link',
      (name) => `<a href="../${name}/"><div>The ${name}</div><div>${opening(name)}</div></a>`,
    ],
    ['beside the link', (name) => `<li><a href="/${name}/">The ${name}</a> – ${opening(name)}`],
    [
      'as titles with dates',
      (name) => `<li><a href="/${name}/">The ${name}</a> <time>5 de marzo de 2024</time>`,
    ],
    ['as links that end in a date', (name) => `<li><a href="/${name}/"><b>The ${name}</b> <b>Apr 2</b></a>`],
    ['as links that start with one', (name) => `<li><a href="/${name}/">April 2, 2024 The ${name}</a>`],
    [
      'as titles above their dates',
      (name) => `<li><a href="/${name}/">The ${name}</a><div>18/3/2022</div></li><li>`,
    ],
    ['above "Read more"', (name) => `${article(name)}<p>…</p><p><a href="/${name}/">Read more ⟶</a></p>`],
  ])('%s', (_, card) => {
    const { pages, standings } = readSite({ ...posts, '/list/': list(card) });
    expect(texts(pages['/list/'])).toEqual(['Our own words.']);
    expect(texts(pages['/otter/'])[0]).toBe(opening('otter'));
    expect(standings['/otter/'].votes).toBe(0);
  });

  it('in whole', () => {
    const body = (name) => Array.from({ length: 30 }, (_, at) => `<p>${at}: the ${name}.</p>`).join('');
    const long = siteOf((name) => page(`The ${name}`, body(name)), { count: 3 });
    const card = (name) => `<h2><a href="/${name}/">The ${name}</a></h2>${body(name)}`;
    expect(texts(readSite({ ...long, '/': list(card) }).pages['/'])).toEqual(['Our own words.']);
  });
});

describe('a card whose link is written in full', () => {
  const fullList = (head) =>
    list(article).replaceAll('href="/', 'href="https://example.org/').replace('</head>', `${head}</head>`);
  const read = (head) => texts(readSite({ ...posts, '/': fullList(head) }).pages['/']);

  it.each([
    '<link rel="canonical" href="https://example.org/">',
    '<link rel="canonical" href="https://example.org">',
    '<meta property="og:url" content="https://example.org/">',
    '<link rel="canonical" href="/"><meta property="og:url" content="https://example.org/">',
    '<base href="https://example.org/">',
  ])('is known by %s', (head) => expect(read(head)).toEqual(['Our own words.']));

  it.each(['', '<meta property="og:url" content="https://example.or">'])('leads elsewhere with %j', (head) =>
    expect(read(head)).toContain('The otter'),
  );
});

it('knows a card with a plain title by its "Read more"', () => {
  const card = (name) => `<div>The ${name}</div><p>${opening(name)}</p><p><a href="/${name}/">More</a></p>`;
  const { pages } = readSite({ ...posts, '/list/': list(card, 'All', ['otter']) });
  expect(texts(pages['/list/'])).toEqual(['Our own words.', 'More']);
});

it('takes the label that most cards have from a list of one, and leaves a label that few have', () => {
  const card = (name, at) =>
    `${article(name)}${at < 3 ? '<p>Rare</p>' : ''}<p><a href="/${name}/">More</a></p>`;
  const site = { ...siteOf((name) => post(name)), '/all/': list(card, 'All', ANIMALS) };
  const { pages } = readSite({ ...site, '/one/': list(card, 'One', ['otter']) });
  expect(texts(pages['/one/'])).toEqual(['Our own words.', 'Rare']);
});

it("takes the dates from an archive's years", () => {
  const year = (name, at) =>
    `<div>202${at}</div><p><a href="/${name}/">The ${name}</a></p><p>18/3/202${at}</p>`;
  const { pages } = readSite({ ...posts, '/list/': page('Archive', NAMES.map(year).join('')) });
  expect(texts(pages['/list/'])).toEqual(['2020', '2021', '2022']);
});

describe('a date', () => {
  const NOON = '2024-03-05T12:00Z';
  const time = (date) => `<time datetime="${date}">March 5, 2024</time>`;
  const link = (name) => `<a href="/${name}/">The ${name}</a>`;
  const published = (html) => html.replace('</head>', `<meta name="date" content="${NOON}"></head>`);
  const dated = siteOf((name) => published(post(name)), { count: 3 });
  const dateOf = (html) => readSite({ ...dated, '/page/': html }).pages['/page/'].date;

  it.each([
    ['under its title', list((name) => `<h2>${link(name)}</h2><p>${time(NOON)}</p>`)],
    ['with only the day', list((name) => `<li>${link(name)} ${time('2024-03-05')}`)],
    ['under a page’s own text', post('lynx', `<p>${link('otter')} ${time(NOON)}</p>`)],
  ])('that a card shows %s belongs to the quoted page alone', (_, html) => {
    expect(dateOf(html)).toBeUndefined();
  });

  it.each([
    ['a list that states it', published(list((name) => `<li>${link(name)} ${time(NOON)}`)), NOON],
    [
      'a post whose neighbour is of the same day',
      page('The lynx', `<p>${time(NOON)}</p><p>${opening('lynx')}</p><p>${link('otter')} ${time(NOON)}</p>`),
      NOON,
    ],
    [
      'a note whose byline links to a page',
      page('The lynx', `<p>${time('2025-01-01')} ${link('otter')}</p><p>${opening('lynx')}</p>`),
      '2025-01-01',
    ],
  ])('stays on %s', (_, html, date) => expect(dateOf(html)).toBe(Date.parse(date)));
});

it('leaves out what a list quotes of a page that is hidden', () => {
  const hidden = post('otter').replace('</head>', '<meta name="robots" content="noindex"></head>');
  expect(texts(readSite({ ...posts, '/otter/': hidden, '/list/': list(article) }).pages['/list/'])).toEqual([
    'Our own words.',
  ]);
});

it('leaves a summary that its post does not show to the lists, and takes it from related posts', () => {
  const card = (name) => `<h2><a href="/${name}/">The ${name}</a></h2><p>In short: ${name}.</p>`;
  const { pages } = readSite({ ...posts, '/otter/': post('otter', card('heron')), '/list/': list(card) });
  expect(['/list/', '/otter/'].map((url) => texts(pages[url]).includes('In short: heron.'))).toEqual([
    true,
    false,
  ]);
});

it('gives each of the posts that quote each other its own text', () => {
  const related = (name) =>
    NAMES.filter((other) => other !== name)
      .map(article)
      .join('');
  const { pages } = readSite(siteOf((name) => post(name, related(name)), { count: 3 }));
  for (const name of NAMES)
    expect(texts(pages[`/${name}/`])).toEqual([opening(name), `It may have left, the ${name}.`]);
});

describe('on a site whose tag pages outnumber its posts, and where nothing marks the content', () => {
  const NOTICE = '<p>Our opinions are our own.</p>';
  const unmarked = (html) => html.replace(/<\/?main>/g, '');
  const tag = (name, at) => {
    const cards = article('otter') + (at === 0 ? NOTICE + article('badger') : '') + NOTICE;
    return unmarked(
      page(`Tag ${name}`, `<p>All posts on the ${name}.</p>${cards.replaceAll('article', 'div')}`),
    );
  };
  const { pages } = readSite({
    ...siteOf((name) => unmarked(post(name, NOTICE)), { count: 3 }),
    ...siteOf(tag, { folder: '/tags' }),
  });

  it('a post keeps the opening that most pages show, and not the notice that they all have', () => {
    expect(texts(pages['/otter/'])).toEqual([opening('otter'), 'It may have left, the otter.']);
  });

  it('the tag pages lose it', () => {
    expect(texts(pages['/tags/lynx/'])).toEqual(['All posts on the lynx.']);
  });
});

it('keeps what a hub says of a page in its own words, and titles of pages that are not indexed', () => {
  const hub = page(
    'Hub',
    `<li><a href="/otter/">The otter</a> swims faster than you do</li>${article('lynx')}`,
  );
  expect(texts(readSite({ ...posts, '/hub/': hub }).pages['/hub/'])).toEqual([
    'The otter swims faster than you do',
    'The lynx',
    opening('lynx'),
  ]);
});

it.each([
  '<ul><li>← Previous<br><a href="/badger/">The badger</a></ul>',
  '<p><a href="/badger/">Nächster Beitrag: The badger →</a></p>',
  '<p><a href="/badger/">« The badger</a> | <a href="/heron/">The heron »</a></p>',
  '<a href="/badger/"><div>Prev</div><div>The badger</div></a><a href="/heron/"><div>Next</div><div>The heron</div></a>',
  article('badger'),
])('drops a neighbour from a post: %s', (neighbour) => {
  const { pages } = readSite({ ...posts, '/otter/': post('otter', neighbour) });
  expect(texts(pages['/otter/'])).toEqual([opening('otter'), 'It may have left, the otter.']);
});

it("keeps a title in a sentence, and a post's tag with the text after it", () => {
  const tagged = page(
    'The otter',
    `<p><a href="/rivers/">Rivers</a></p><p>${opening('otter')}</p><p>See <a href="/heron/">The heron</a>.</p>`,
  );
  const { pages } = readSite({ ...posts, '/otter/': tagged, '/rivers/': page('Rivers', article('otter')) });
  expect(texts(pages['/otter/'])).toEqual(['Rivers', opening('otter'), 'See The heron.']);
  expect(texts(pages['/rivers/'])).toEqual([]);
});

it.each([
  ['/blog/page/2/', 'Older posts', 'duplicate'],
  ['/blog/page2.html', 'Older posts', 'duplicate'],
  ['/blog/2/', 'Sightings (2)', 'duplicate'],
  ['/blog/halaman/2/', 'Sightings', 'duplicate'],
  ['/blog/2/', 'Volume two', undefined],
  ['/blog/2024/', 'Sightings 2024', undefined],
  ['/other/page/2/', 'Sightings', undefined],
])('takes the list at %s, called %j, for a %s', (url, title, reason) => {
  expect(readSite({ ...posts, '/blog/': list(article), [url]: list(article, title) }).skipped[url]).toBe(
    reason,
  );
});

it("lists a first chapter once, where a folder's page repeats it", () => {
  const site = {
    '/book/': post('otter'),
    '/book/one.html': post('otter'),
    '/book/two.html': post('heron'),
    '/': post('vole'),
  };
  expect(readSite(site).skipped).toEqual({ '/book/': 'duplicate' });
});

it('finds quotes in Markdown, and of records', async () => {
  const site = await searchOf(async (indexer) => {
    await indexer.addRecords([{ url: '/otter/', title: 'The otter', body: opening('otter') }]);
    await indexer.addMarkdown({
      path: 'list.md',
      markdown: `# Sightings\n\n## [The otter](/otter/)\n\n${opening('otter')}`,
    });
  });
  expect([await site.urls('nobody'), await site.urls('sightings')]).toEqual([['/otter/'], ['/list/']]);
});
