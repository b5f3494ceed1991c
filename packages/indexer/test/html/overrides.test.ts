import { describe, expect, it } from 'vitest';
import { documentOf, outline, readMain, readPage, readSite, texts } from './support.js';

it.each([
  'data-search-exclude',
  'data-search-exclude="data-search-exclude"',
  'data-elastic-exclude',
  'data-swiftype-index="false"',
  'data-addsearch="exclude"',
])("obeys another tool's %s", (attribute) => {
  const page = readMain(
    `<p data-swiftype-index="true">in</p><div ${attribute}><p data-search-meta="m">out</div>`,
  );
  expect([texts(page), page.meta]).toEqual([['in'], undefined]);
});

it("reads a page that a hosted service's marks leave out and take back", () => {
  const html = '<title>T</title><body data-swiftype-index="false"><main data-swiftype-index="true">in</main>';
  expect(texts(readPage(html))).toEqual(['in']);
});

describe.each(['data-search', 'data-pagefind'])('%s', (prefix) => {
  it('-body chooses the content, and drops the pages without it', () => {
    const marked = documentOf(
      `<main>out<p ${prefix}-body>one</p></main><footer>out <b ${prefix}-body>two</b></footer>`,
    );
    const { pages, skipped } = readSite({ '/a/': marked, '/b/': documentOf('<main>text</main>') });
    expect(texts(pages['/a/'])).toEqual(['one', 'two']);
    expect(skipped).toEqual({ '/b/': 'no-body' });
  });

  it('-ignore drops an element, or the whole page', () => {
    expect(
      texts(
        readMain(`<p>one<b ${prefix}-ignore>out</b>two<div ${prefix}-ignore><p ${prefix}-body>out</div>`),
      ),
    ).toEqual(['one two']);
    expect(readSite({ '/a/': `<title>T</title><body ${prefix}-ignore>out` }).skipped).toEqual({
      '/a/': 'opted-out',
    });
    expect(texts(readMain(`<p ${prefix}-ignore="false">in`))).toEqual(['in']);
  });

  it('-ignore on all of the content does not let the frame take its place', () => {
    const html = documentOf(`<p>frame</p><main ${prefix}-ignore>out</main>`);
    expect(readSite({ '/a/': html }).skipped).toEqual({ '/a/': 'opted-out' });
  });

  it('-ignore="index" keeps metadata and "all" does not', () => {
    const inner = `${prefix}-filter="kind:fish"><b ${prefix}-meta="by">Ann</b></p>in`;
    expect(readMain(`<p ${prefix}-ignore="index" ${inner}`)).toMatchObject({
      content: [{ text: 'in' }],
      meta: [['by', 'Ann']],
      filters: [['kind', ['fish']]],
    });
    expect(JSON.stringify(readMain(`<p ${prefix}-ignore="all" ${inner}`))).not.toMatch(/Ann|fish/);
  });

  it('-weight is handed down, and may cover part of a paragraph', () => {
    expect(
      readMain(
        `<div ${prefix}-weight="2"><p>a <b ${prefix}-weight="0.5">b</b> c</div><p ${prefix}-weight=0>d`,
      ).content,
    ).toEqual([
      { text: 'a', weight: 2 },
      { text: 'b', weight: 0.5 },
      { text: 'c', weight: 2 },
      { text: 'd', weight: 0 },
    ]);
  });

  it('-meta takes text, attributes and a literal', () => {
    const page = readMain(
      `<a href="/x" title="T" ${prefix}-meta="text, tip[title], note:a, b: c">A <b>link</b></a>`,
    );
    expect(page.meta).toEqual([
      ['text', 'A link'],
      ['tip', 'T'],
      ['note', 'a, b: c'],
    ]);
  });

  it('-meta sets the built-in fields, from the head too', () => {
    const page = readPage(
      documentOf(
        `<h1>Heading</h1><p ${prefix}-meta="title">Real</p><img src="a.png" ${prefix}-meta="image[src]">
        <i ${prefix}-meta="date:2024-03-05"></i><i ${prefix}-meta="tags:a, b"></i>`,
        `<meta name="description" content="Long"><meta content="Short" ${prefix}-meta="description[content]">`,
      ),
    );
    expect(page).toMatchObject({
      title: 'Real',
      description: 'Short',
      image: '/a/a.png',
      tags: ['a', 'b'],
      date: Date.UTC(2024, 2, 5),
    });
    expect(texts(page)).toContain('Heading');
  });

  it('-default-meta yields to -meta, before or after it', () => {
    const fallback = `<i ${prefix}-default-meta="by:Staff"></i>`;
    expect(readMain(fallback).meta).toEqual([['by', 'Staff']]);
    expect(readMain(`${fallback}<i ${prefix}-meta="by:Ann"></i>${fallback}`).meta).toEqual([['by', 'Ann']]);
  });

  it('-filter gathers values, hidden ones too, and -sort knows numbers', () => {
    const values = ['Ann', 'Bo', 'Ann', '2024', '1.10'].map(
      (value) => `<span hidden ${prefix}-filter="by">${value}</span>`,
    );
    expect(readMain(`${values.join('')}<p ${prefix}-sort="rank, name:otter">02.50`)).toMatchObject({
      filters: [['by', ['Ann', 'Bo', 2024, '1.10']]],
      sort: [
        ['rank', 2.5],
        ['name', 'otter'],
      ],
    });
  });

  it('-index-attrs adds the values of attributes, once', () => {
    expect(
      texts(readMain(`<p>a<img alt="an otter" title="wet" ${prefix}-index-attrs="alt, title">b`)),
    ).toEqual(['a an otter wet b']);
  });

  it('takes __proto__ as an ordinary key', () => {
    const page = readMain(
      `<p ${prefix}-meta=__proto__ ${prefix}-filter=__proto__ ${prefix}-sort=constructor __proto__=x>v`,
    );
    expect(page).toMatchObject({
      meta: [['__proto__', 'v']],
      filters: [['__proto__', ['v']]],
      sort: [['constructor', 'v']],
    });
  });
});

it("follows Pagefind's scale of weights, and its lenience", () => {
  const page = readMain(
    '<h2 data-pagefind-weight="3">a</h2><p data-pagefind-weight="50">b<p data-pagefind-weight="x">c',
  );
  expect(page.content.map(({ weight }) => weight)).toEqual([0.5, 10, undefined]);
});

it('keeps the metadata under a bare data-pagefind-ignore, as Pagefind does', () => {
  expect(readMain('<p data-pagefind-ignore><b data-pagefind-meta="by">Ann').meta).toEqual([['by', 'Ann']]);
});

it('names the file and line of a weight that is not a number', () => {
  expect(() => readMain('\n\n<p data-search-weight="heavy">')).toThrow(
    'site/a/:3: data-search-weight must be a number, 0 or more, but is "heavy"',
  );
});

describe.each([
  ['data-search-ignore', {}],
  ['data-pagefind-ignore="all"', {}],
  ['class="private"', { excludeSelectors: ['.private'] }],
])('text under %s appears nowhere', (mark, options) => {
  it.each([
    `<h1>Title <span ${mark}>secret</span></h1>`,
    `<h2 id="a">Part <span ${mark}>secret</span></h2>`,
    `<section id="secret"><h2 ${mark}>secret</h2><h3>Next</h3></section>`,
    `<p data-search-meta="m" data-search-filter="f" data-search-sort="s">a <b ${mark}>secret</b></p>`,
    `<div ${mark}><b data-search-meta="m" data-pagefind-filter="f">secret</b><i data-search-meta="m:secret"></i></div>`,
    `<div ${mark}><h2 id="secret">a</h2><img src="secret.png" alt="a secret"><a rel="tag" href="/t">secret</a><dfn>secret</dfn></div>`,
    `<nav class="breadcrumb"><a href="/a">Docs</a><a href="/b" ${mark}>secret</a></nav>`,
    `<div ${mark}><meta name="keywords" content="secret"><main>secret</main></div>`,
    `<span><div ${mark}>a</span>secret</div>`,
    `<div ${mark}><table><tr><td></div>secret</td></tr></table></div>`,
  ])('%s', (body) => {
    const page = readPage(documentOf(`<main>${body}<p>public</p></main>`), options);
    expect(texts(page)).toContain('public');
    expect(JSON.stringify(page)).not.toContain('secret');
  });

  it('nor in a description that the generator made from it', () => {
    const describe = (text) =>
      readPage(
        documentOf(
          `<main><p>Hello.<p ${mark}>The secret is in\nthe old shed by the river.</main>`,
          `<meta name="description" content="${text}">`,
        ),
        options,
      ).description;
    expect(describe('Hello. The secret is in the old shed…')).toBeUndefined();
    expect(describe('The secret is')).toBeUndefined();
    expect(describe('A greeting')).toBe('A greeting');
  });
});

it('keeps a heading in one piece around a weighted part', () => {
  expect(outline(readMain('<h2 id="a">One <b data-search-weight="3">two</b></h2>'))).toEqual([
    'heading#a: One two',
  ]);
});

it('leaves out the section whose heading has data-search-exclude', () => {
  const page = readMain(`<p>one</p><h2 id="out" data-search-exclude>out</h2>out <img src="a.png" alt="out">
    <h3>out</h3><p data-search-meta="m">out</p><section id="two"><h2>two</h2></section>
    <section><h2 data-search-exclude>out</h2>out</section><p>three</p><p class="no-search">out</p>`);
  expect(outline(page)).toEqual(['one', 'heading#two: two', 'three']);
  expect(JSON.stringify(page)).not.toContain('out');
});

it.each([
  [
    'Hush hush. Open hush',
    '<p data-search-ignore>Hush hush.</p><p>Open <i data-search-ignore>hush</i> text.</p>',
  ],
  [
    'A note for members only, hush. Open',
    '<p>A note for members only, hush.</p><p data-search-body>Open text.</p>',
  ],
  [
    'Blog# Posts have dates and tags. More',
    '<h1>Blog<a href="#b">#</a></h1><p>Posts have dates and tags.</p>',
  ],
])('drops the description %j, which was cut from text that is left out', (text, body) => {
  const page = readPage(documentOf(`<main>${body}</main>`, `<meta name="description" content="${text}">`));
  expect(page.description).toBeUndefined();
});
