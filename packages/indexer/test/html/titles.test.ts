import { describe, expect, it } from 'vitest';
import { documentOf, readPage, readSite, siteOf, texts } from './support.js';

const TEMPLATES = {
  'an h1 in the content': (name) => [`${name} | Acme`, `<main><h1>${name}</h1>Text</main>`],
  'an h1 above the content': (name) => ['Acme', `<div><h1>${name}</h1></div><main>Text</main>`],
  "an h1 in the site's header": (name) => ['Acme', `<header><h1>${name}</h1></header><main>Text</main>`],
  "the site's h1, then the page's": (name) => [`${name} - Acme`, `<h1>Acme</h1><h1>${name}</h1>Text`],
  "the site's h1 in the content": (name) => [
    `${name} – Acme`,
    `<main><h1>Acme</h1><h2>${name}</h2>Text</main>`,
  ],
  "the site's h1 and no other heading": (name) => [`${name} · Acme`, '<main><h1>Acme</h1>Text</main>'],
  "an h1 that is not the title's site name": (name) => [name, '<main><h1>Welcome to Acme</h1>Text</main>'],
  'one title and one h1 for the whole site': (name) => [
    'Acme',
    `<main><h1>Acme</h1><h2>${name}</h2>Text</main>`,
  ],
  "the site's name first": (name) => [`Acme: ${name}`, '<main>Text</main>'],
  "a site's name with a separator in it": (name) => [`${name} — Acme — Docs`, '<main>Text</main>'],
  "an h1 with the site's name": (name) => [`${name} | Acme`, `<main><h1>${name} | Acme</h1>Text</main>`],
  'a box called title': (name) => ['Acme', `<main><div class="title">${name}</div>Text</main>`],
};

describe('a title carries no site name, and leaves the text', () => {
  it.each(Object.keys(TEMPLATES))('with %s', (template) => {
    const site = siteOf(
      (name) => {
        const [title, body] = TEMPLATES[template](name);
        return documentOf(body, '', title);
      },
      { count: 3 },
    );
    const page = readSite(site).pages['/heron/'];
    expect([page.title, ...texts(page)]).toEqual(['heron', 'Text']);
  });
});

describe('a page alone', () => {
  it.each([
    ['Short | Acme', '<h1>The longer heading</h1>', 'The longer heading'],
    ['Otters | Acme', '<p>Text', 'Otters'],
    ['Otters - Acme', '<header><h1>Acme</h1></header><main>Text</main>', 'Otters'],
    ['Otters - Acme', '<h1><a href="/">Acme</a></h1><h2>Otters</h2>Text', 'Otters'],
    ['Welcome', '<header><h1>Acme</h1></header><h1>Otters</h1>Text', 'Otters'],
    ['Acme', '<header><h1>Otters</h1></header>Text', 'Otters'],
    ['os.path — Common paths', '<p>Text', 'os.path — Common paths'],
    ['Otters', '<h2>Diet</h2>Text', 'Otters'],
    ['Otters', '<p>Intro<h1>Diet</h1><h1>Range</h1>', 'Otters'],
    ['Otters', '<h2>Otters</h2><p>Intro<h1>Diet</h1>Text', 'Otters'],
    ['Otters', '<h3>Otters</h3><h1>All about otters</h1>Text', 'All about otters'],
    ['Otters', '<div>Otters</div><p>Intro<h1>Diet</h1>Text', 'Otters'],
    ['Contact', '<div>Contact</div><h1>Say hello</h1>Text', 'Say hello'],
    ['Range', '<h1>Otters</h1><p>Text<h1>Diet</h1><h1>Range</h1>', 'Range'],
    ['| | |', 'Text', '| |'],
    ['- and other signs', 'Text', '- and other signs'],
    ['', '<h2>Diet</h2>Text', 'Diet'],
    ['', '<svg><title>Icon</title></svg>Text', 'a'],
    ['Salt &amp; Lime\n&lt;b&gt;', '', 'Salt & Lime <b>'],
  ])('%j with %s is %j', (title, body, expected) => {
    expect(readPage(documentOf(body, '', title)).title).toBe(expected);
  });

  it('drops the name that og:site_name gives', () => {
    const head = '<meta property="og:site_name" content="Acme">';
    expect(readPage(documentOf('Text', head, 'Acme - Otters')).title).toBe('Otters');
  });

  it('does not take endless text for a title, or lose it', () => {
    const page = readPage(`<h1>${'word '.repeat(500)}end`);
    expect(page.title.length).toBeLessThan(310);
    expect(texts(page)[0]).toMatch(/end$/);
  });
});

it("leaves the home page the site's name", () => {
  const site = siteOf((name) => documentOf(`<h1>Acme</h1><h2>${name}</h2>${name}s`, '', `${name} | Acme`));
  expect(
    readSite({ ...site, '/': documentOf('<h1>Acme</h1><h2>News</h2>Hello', '', 'Acme') }).pages['/'].title,
  ).toBe('Acme');
});

it("leaves it the site's name when other pages fall back on that, and its first heading is a card's", () => {
  const site = siteOf((name) => documentOf(`<h1>${name}</h1>Text`, '', 'Acme'));
  const home = documentOf(
    '<main><h3><a href="https://example.org/">Elsewhere</a></h3>Text</main>',
    '',
    'Acme',
  );
  expect(readSite({ ...site, '/': home }).pages['/'].title).toBe('Acme');
});

it("knows the site's name after any separator", () => {
  const site = siteOf((name, at) =>
    documentOf('Text', '', `${name} ${at % 2 ? '-' : '·'} Acme - A river blog`),
  );
  const { pages } = readSite(site);
  expect([pages['/otter/'].title, pages['/badger/'].title]).toEqual(['otter', 'badger']);
});

it.each(['-', '|'])('names a page whose part of the title is blank, before "%s"', (separator) => {
  const titled = (name) => documentOf('Text', '', `${name} ${separator} Acme`);
  const { pages } = readSite({ ...siteOf(titled), '/notes/': titled(''), '/': titled('') });
  expect([pages['/notes/'].title, pages['/'].title]).toEqual(['notes', 'Acme']);
});

it('keeps the words that headings share', () => {
  const site = siteOf((name) => documentOf(`<main><h1>Guide: ${name}</h1></main>`, '', `Guide: ${name}`));
  expect(readSite(site).pages['/otter/'].title).toBe('Guide: otter');
});

it('keeps a heading that a few versions of a page share', () => {
  const version = (name) =>
    documentOf('<main><h1>Install</h1><h2>First</h2></main>', '', `Install | ${name}`);
  expect(
    readSite({ ...siteOf((name) => `<title>${name}</title>`), '/1/': version('v1'), '/2/': version('v2') })
      .pages['/1/'].title,
  ).toBe('Install');
});

it("searches the words of a title tag that the heading lacks, but not the site's name", () => {
  const site = siteOf((name) => documentOf(`<h1>Meet the ${name}</h1>`, '', `Contact the ${name} | Acme`));
  expect(readSite(site).pages['/otter/'].fields).toEqual([['documentTitle', 'Contact']]);
  expect(readPage(documentOf('<h1>Struct std::Vec</h1>', '', 'Vec in std')).fields).toBeUndefined();
});

it('does not repeat a declared title that is no heading', () => {
  expect(texts(readPage('<main><div data-pagefind-meta="title">Otters</div><p>Text</main>'))).toEqual([
    'Text',
  ]);
});
