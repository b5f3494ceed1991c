import { describe, expect, it } from 'vitest';
import { documentOf, outline, readPage, readSite, siteOf, texts } from '../html/support.js';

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

  it('stay as plain paragraphs of marked content', () => {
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

describe('inside main', () => {
  const site = (render, options = {}) =>
    siteOf((name, index) => documentOf(`<main>${render(name, index)}</main>`, '', name), options);
  const body = (name) =>
    `<div class="prose"><p>All about the ${name}.</p><p>Where a ${name} lives.</p></div>`;
  const OWN = ['All about the heron.', 'Where a heron lives.'];

  it.each([
    ['a banner before the title', (name) => `<p>Release three is out.</p><h1>${name}</h1>${body(name)}`],
    [
      'a notice after it',
      (name) => `<h1>${name}</h1><div class="note"><p>Pas encore traduit.</p></div>${body(name)}`,
    ],
    ['a reading time', (name, index) => `<h1>${name}</h1><p>${index + 1} min read</p>${body(name)}`],
    ['one in Japanese', (name, index) => `<h1>${name}</h1><div>${index + 1}分で読めます</div>${body(name)}`],
    [
      'a label',
      (name) => `<h1>${name}</h1>${body(name)}<p>Diesen Beitrag teilen: <a href="//x">Mail</a></p>`,
    ],
    [
      'a box with a heading',
      (name) =>
        `<h1>${name}</h1>${body(name)}<div class="cta"><h2>Stay in touch</h2><p>Subscribe today.</p></div>`,
    ],
  ])('%s on every page is dropped', (_, render) => {
    expect(texts(readSite(site(render)).pages['/heron/'])).toEqual(OWN);
  });

  it('a byline keeps what is its own', () => {
    const render = (name, index) =>
      `<h1>${name}</h1><div>May ${index + 1}, 2024 · ${index} min · Staff</div>${body(name)}`;
    expect(texts(readSite(site(render)).pages['/heron/'])).toEqual(['May 3, 2024', ...OWN]);
  });

  it.each([
    [
      'in the flow of the text',
      (name) => `<div class="prose"><p>What a ${name} does.</p><p>It is thread-safe.</p></div>`,
    ],
    [
      'under a shared heading',
      (name) => `<p>What a ${name} does.</p><section><h2>Threads</h2><p>It is thread-safe.</p></section>`,
    ],
    [
      'in a callout amid the text',
      (name) =>
        `<p>What a ${name} does.</p><div class="tip">It is thread-safe.</div><p>More on the ${name}.</p>`,
    ],
    [
      'in a table',
      (name) => `<p>What a ${name} does.</p><table class="facts"><tr><td>It is thread-safe.</table>`,
    ],
    [
      'on a part of the pages',
      (name, index) => `<div class="tip">${index < 5 ? 'It is thread-safe.' : ''}</div>${body(name)}`,
    ],
  ])('a sentence that reference pages share stays %s', (_, render) => {
    const { pages } = readSite(site((name, index) => `<h1>${name}</h1>${render(name, index)}`));
    expect(texts(pages['/heron/'])).toContain('It is thread-safe.');
  });

  it('what a few pages with a layout or a language of their own share is dropped', () => {
    const plain = site((name) => `<h1>${name}</h1>${body(name)}`);
    const few = (name, main, heading) =>
      documentOf(
        `<main ${main}><h1 ${heading}>A ${name}</h1><p class="x">Shared ${main ? 'notice' : 'tools'}.</p>${body(name)}</main>`,
        '',
        `A ${name}`,
      );
    const { pages } = readSite({
      ...plain,
      ...siteOf((name) => few(name, '', 'class="post"'), { folder: '/post', count: 3 }),
      ...siteOf((name) => few(name, 'lang="fr"', ''), { folder: '/fallback', count: 3 }),
    });
    expect([texts(pages['/post/heron/']), texts(pages['/fallback/heron/'])]).toEqual([OWN, OWN]);
  });

  it('what the few posts of a folder share is dropped, though all pages have one layout', () => {
    const post = (name) => `<h1>A ${name}</h1>${body(name)}<div>Partager cet article :</div>`;
    const { pages } = readSite({
      ...site((name) => `<h1>${name}</h1>${body(name)}`),
      ...siteOf((name) => documentOf(`<main>${post(name)}</main>`, '', `A ${name}`), {
        folder: '/blog',
        count: 3,
      }),
    });
    expect(texts(pages['/blog/heron/'])).toEqual(OWN);
  });

  it('a link in what is dropped gives no vote', () => {
    const render = (name) =>
      `<div class="banner">New: <a href="/otter/">the sale</a></div><h1>${name}</h1>${body(name)}`;
    expect(readSite(site(render, { count: 5 })).standings['/otter/']).toMatchObject({
      votes: 0,
      linkTexts: [],
    });
  });
});

describe('a box that is named like navigation', () => {
  const dishes = (...names) =>
    `<section class="menu">${names.map((name) => `<p><a href="/${name}">${name}</a>`).join('')}</section>`;
  const page = (name, box) => documentOf(`<h1>${name}</h1><p>About ${name}.</p>${box}`, '', name);

  it('stays when one page alone says it', () => {
    const policy = '<section class="social-media-policy">Ask first: <a href="/p">policy</a></section>';
    const { pages } = readSite({
      '/a/': page('Lunch', dishes('soup', 'pie', 'tart') + policy),
      '/b/': page('Dinner', dishes('stew', 'roast', 'tart')),
    });
    expect(texts(pages['/a/'])).toEqual(['About Lunch.', 'soup', 'pie', 'tart', 'Ask first: policy']);
  });

  it.each([
    ['another page says the same', 2, () => '<div class="share">Share: <a href="//x">Mail</a></div>'],
    ['many pages have one', 5, (name) => `<div class="pager"><a href="/x">After the ${name}</a></div>`],
  ])('is dropped when %s', (_, count, box) => {
    expect(texts(readSite(siteOf((name) => page(name, box(name)), { count })).pages['/otter/'])).toEqual([
      'About otter.',
    ]);
  });
});

it("prefers a post's own picture to the site's og:image", () => {
  const head = '<meta property="og:image" content="/site.png">';
  const post = (name) =>
    documentOf(`<main><img src="/${name}.png" width="1020"><h1>${name}</h1></main>`, head, name);
  expect(readSite(siteOf(post, { count: 4 })).pages['/otter/'].image).toBe('/otter.png');
  expect(readPage(post('otter')).image).toBe('/site.png');
});

it("drops the home page's description from the few pages that fall back on it", () => {
  const page = (name, text) =>
    documentOf(`<h1>${name}</h1>`, `<meta name="description" content="${text}">`, name);
  const { pages } = readSite({
    '/': page('Home', 'Acme'),
    ...siteOf((name, index) => page(name, index < 2 ? 'Acme' : `A ${name}`)),
  });
  expect(['/', '/otter/', '/heron/'].map((url) => pages[url].description)).toEqual([
    'Acme',
    undefined,
    'A heron',
  ]);
});
