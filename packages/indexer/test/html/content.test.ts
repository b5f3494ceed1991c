import { describe, expect, it } from 'vitest';
import { documentOf, outline, readMain, readPage, readSite, siteOf, texts } from './support.js';

const read = (body) => texts(readPage(documentOf(body)));
const links = (prefix) =>
  ['One', 'Two', 'Three'].map((name) => `<li><a href="${prefix}${name}">${name}</a>`).join('');

describe('finding the content', () => {
  it.each([
    ['main', '<div>out</div><main><p>in</p></main><div>out</div>'],
    ['role=main', '<div>out</div><div role="main">in</div>'],
    ['a lone article', '<div>out</div><article><h1>Title</h1>in</article>'],
    ['the body when main is empty', '<main></main><p>in</p>'],
    ['a main inside unclosed navigation', '<nav>out<main>in</main>'],
    ['a main that a script reveals', '<div hidden><span hidden><main>in</main></span></div>'],
    [
      'a body without its frame',
      '<header>out</header><nav>out</nav><aside>out</aside><p>in<footer>out</footer>',
    ],
    [
      'a frame marked by roles',
      '<div role="banner">out</div><x-y role="navigation">out</x-y>in<p role="contentinfo">out',
    ],
  ])('takes %s', (_, body) => expect(read(body)).toEqual(['in']));

  it('takes the whole body when there are several articles, or the only one is a teaser', () => {
    expect(read('<p>intro</p><article>one</article><article>two</article>')).toEqual(['intro', 'one', 'two']);
    expect(read('<p>The real text of the page.</p><article>ad</article>')).toEqual([
      'The real text of the page.',
      'ad',
    ]);
  });

  it("keeps callouts, an article's header and a quotation's source, but not navigation and footers", () => {
    const page = readMain(`<header>by Ann</header><aside>Careful</aside><nav>out</nav>
      <blockquote>Quote<footer>Plato</footer></blockquote><footer>out</footer>`);
    expect(texts(page)).toEqual(['by Ann', 'Careful', 'Quote', 'Plato']);
  });
});

it('keeps a callout or a dish with a link in it, but not a box of links', () => {
  const page = readMain(`<aside>See <a href="/g">the guide</a>.</aside>
    <p class="menu-item"><a href="/p">Pizza</a> with tomato and basil</p>
    <aside><h2>Related</h2><ul>${links('/')}</ul></aside><div class="share">Share: <a href="//x">Mail</a></div>`);
  expect(texts(page)).toEqual(['See the guide.', 'Pizza with tomato and basil']);
});

describe('navigation without landmarks', () => {
  it('is known by a name together with links', () => {
    const bar = '<div class="navheader">Chapter 2 <a href="a.html">Prev</a> <a href="c.html">Next</a></div>';
    expect(read(`${bar}<p>in</p><div id="footer">© <a href="/">Acme</a></div>`)).toEqual(['in']);
  });

  it.each([
    '<div class="menu">Soup of the day</div>',
    '<div class="has-sidebar">Soup of the day<a href="/x"></a></div>',
    '<div class="nav-content"><h1>Title</h1>Soup of <a href="/x">the day</a></div>',
    '<section id="navigation">Soup of <a href="/x">the day</a></section>',
  ])('is not known by a name alone: %s', (body) => {
    expect(read(`${body}<p>more</p>`)).toEqual(['Soup of the day', 'more']);
  });

  it('is known by links with no words between them', () => {
    expect(
      read(
        `<div><ul>${links('/')}</ul><p>in</p><p><a href="a">A</a> | <a href="b">B</a> | <a href="c">C</a></div>`,
      ),
    ).toEqual(['in']);
  });

  it('is not a list of links to other sites, or a sentence full of links', () => {
    const sentence = '<p><a href="a">A</a>, <a href="b">B</a> and <a href="c">C</a>';
    expect(read(`<ul>${links('https://example.org/')}</ul>${sentence}`)).toEqual([
      'One',
      'Two',
      'Three',
      'A, B and C',
    ]);
  });

  it('includes links written in full, when the canonical link shows the host', () => {
    const head = '<link rel="canonical" href="https://example.org/a/">';
    expect(texts(readPage(documentOf(`<ul>${links('https://example.org/')}</ul><p>in`, head)))).toEqual([
      'in',
    ]);
  });
});

describe('lists of links in the content', () => {
  it('drops a table of contents', () => {
    expect(
      texts(readMain(`<ul>${links('#')}</ul><p>in</p><div class="toc">Contents<ul>${links('/')}</ul></div>`)),
    ).toEqual(['in']);
  });

  it('keeps links to other pages, at a low weight', () => {
    expect(readMain(`<p>in</p><ul>${links('/')}</ul>`).content.slice(0, 2)).toEqual([
      { text: 'in' },
      { text: 'One', weight: 0.25 },
    ]);
  });

  it('keeps either when the page has nothing else', () => {
    expect(read(`<h1>Title</h1><ul class="toc">${links('/')}</ul>`)).toEqual(['One', 'Two', 'Three']);
    expect(read('<aside>all there is</aside>')).toEqual(['all there is']);
  });
});

describe('blocks that repeat across a site', () => {
  const framed = (name, frame = 'Sign up for our newsletter') =>
    documentOf(
      `<div>${frame}</div><h2>The ${name}</h2><h3>Diet</h3><p>What a ${name} eats.</p><h3>About us</h3><p>© Acme</p>`,
      '',
      `The ${name} | Acme`,
    );

  it('are dropped, but for headings over text of the page', () => {
    const { pages } = readSite(siteOf((name) => framed(name), { count: 3 }));
    expect(pages['/heron/'].title).toBe('The heron');
    expect(outline(pages['/heron/'])).toEqual(['heading: Diet', 'What a heron eats.']);
  });

  it('are found in a folder or a language with a template of its own', () => {
    const { pages } = readSite({
      ...siteOf((name) => framed(name)),
      ...siteOf((name) => framed(name, 'From the blog'), { folder: '/blog', count: 5 }),
      ...siteOf((name) => framed(name, 'Bonjour').replace('"en"', '"fr"'), { folder: '/blog-fr', count: 3 }),
    });
    for (const url of ['/otter/', '/blog/otter/', '/blog-fr/otter/']) {
      expect(texts(pages[url])).toEqual(['Diet', 'What a otter eats.']);
    }
  });

  it('stay when few pages share them', () => {
    const { pages } = readSite(siteOf((name, index) => framed(name, index < 4 ? 'Endangered' : name)));
    expect(texts(pages['/otter/'])).toContain('Endangered');
  });

  it('stay inside marked content', () => {
    const { pages } = readSite(siteOf((name) => documentOf(`<main><p>shared</p><p>${name}</p></main>`)));
    expect(texts(pages['/otter/'])).toEqual(['shared', 'otter']);
  });

  it('stay when the pages have no other text', () => {
    const { pages } = readSite(siteOf((name) => documentOf(`<h1>${name}</h1><p>shared</p>`, '', name)));
    expect(texts(pages['/otter/'])).toEqual(['shared']);
  });

  it('are found at both ends of long pages', () => {
    const body = (name) => Array.from({ length: 300 }, (_, index) => `<p>${name} ${index}`).join('');
    const { pages } = readSite(siteOf((name) => documentOf(`<p>top${body(name)}<p>bottom`), { count: 4 }));
    expect(texts(pages['/otter/']).filter((text) => !text.startsWith('otter'))).toEqual([]);
    expect(pages['/otter/'].content).toHaveLength(300);
  });
});
