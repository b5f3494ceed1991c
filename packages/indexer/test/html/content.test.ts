import { describe, expect, it } from 'vitest';
import { documentOf, readMain, readPage, texts } from './support.js';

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
    <aside><h2>Related</h2><ul>${links('/')}</ul></aside>`);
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
