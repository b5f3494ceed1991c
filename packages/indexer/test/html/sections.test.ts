import { describe, expect, it } from 'vitest';
import { outline, readMain } from './support.js';

const read = (body) => outline(readMain(`<p>Intro</p>${body}`)).slice(1);

describe("a heading's anchor and text", () => {
  it.each([
    '<h2 id="x">Install</h2>',
    '<h2><a name="x"></a>Install</h2>',
    '<h2><span id="x">Install</span></h2>',
    '<a name="x"></a>\n<h2>Install</h2>',
    '<section id="x"><span id="old"></span><div><h2>Install</h2></div></section>',
    '<section id="outer"><h2 id="x"><a id="inner"></a>Install</h2></section>',
    '<h2 id="x"><a class="header-anchor" href="#x">Install</a></h2>',
    '<h2 id="x">Install<a href="#x">¶</a></h2>',
    '<h2 id="x"><a href="#x">#</a> Install</h2>',
    '<h2 id="x">Install <a href="#x">🔗</a></h2>',
    '<h2 id="x">Install<a class="hash-link" href="#x">&#8203;</a></h2>',
    '<h2 id="x">Install<a class="headerlink" href="/a/#x">Permalink</a></h2>',
    '<h2 id="x">Install<a href="#x"><svg><title>Link</title></svg><span class="sr-only">Link</span></a></h2>',
    '<h2 id="x">Install<button id="copy"><img alt="Copy item path"></button></h2>',
    '<h2 id="x"><div>Install</div></h2>',
    '<h2 id="x">Install</h3>',
  ])('%s', (body) => expect(read(body)).toEqual(['heading#x: Install']));

  it('keeps symbols that are part of the heading', () => {
    expect(read('<h2 id="c">C<span>#</span></h2><h2 id="q"><a href="#q">?</a></h2>')).toEqual([
      'heading#c: C#',
      'heading#q: ?',
    ]);
  });

  it("takes a wrapper's id past a short label, and gives it to one heading only", () => {
    expect(read('<div id="x"><p>Step 1</p><h2>One</h2><h3>Two</h3></div>')).toEqual([
      'Step 1',
      'heading#x: One',
      'heading: Two',
    ]);
  });

  it('takes no id from something that is over, or far away', () => {
    expect(read('<div id="x">text</div><h2>One</h2>')).toContain('heading: One');
    expect(read(`<div id="x"><p>${'word '.repeat(30)}<h2>One</h2></div>`)).toContain('heading: One');
  });

  it('keeps an id as it is written, so that the link finds it', () => {
    expect(readMain('<h2 id="cafe\u0301 100%">Café</h2>').content[0].anchor).toBe('cafe\u0301 100%');
  });
});

describe('defined terms', () => {
  it.each([
    ['<dl><dt id="port">port</dt><dd>number</dd></dl>', ['term#port: port', 'number']],
    [
      '<dl><dt>Cat (animal)<dt>file(s)<dt>Author:<dd>Ann</dl>',
      ['term: Cat (animal)', 'term: file(s)', 'Author:', 'Ann'],
    ],
    ['<dl><dt id="W"><code>wal_level</code> (enum)</dt></dl>', ['term#W: wal_level', '(enum)']],
    [
      '<dl><dt id="json.dump">json.<b>dump</b>(obj)<a href="#json.dump">¶</a></dl>',
      ['term#json.dump: json.dump', '(obj)'],
    ],
    [
      '<dl><dt id="io.Stream.read">async read(size)</dl>',
      ['term#io.Stream.read: Stream.read', 'async read(size)'],
    ],
    ['<dl><dt>int parse(text)</dl>', ['term: parse', 'int parse(text)']],
    [
      '<div id="method.push-1"><h4>pub fn push(&amp;self)</h4></div>',
      ['term#method.push-1: push', 'pub fn push(&self)'],
    ],
    ['<h2 id="using.node">Using node</h2>', ['heading#using.node: Using node']],
    ['<p>A <dfn id="holt">holt</dfn> is a den.</p>', ['term#holt: holt', 'A holt is a den.']],
    [
      '<table><tr id="r"><td><code>lower</code> (text)<td><code>text</code></table>',
      ['term#r: lower', '(text)', 'text'],
    ],
    [
      '<table><tr id="r"><td>plain<tr><td><code>a</code> or b<tr><td><code>1</code></table>',
      ['plain', 'a or b', '1'],
    ],
  ])('%s', (body, expected) => expect(read(body)).toEqual(expected));
});

describe('a heading without an id', () => {
  const anchors = (body) => readMain(body).content.flatMap(({ role, anchor }) => (role ? [anchor] : []));

  it.each([
    [
      "takes its parent's anchor",
      '<h2 id="a">A</h2><h3 id="b">B</h3><h3>C</h3><h3>D</h3>',
      ['a', 'b', 'a', 'a'],
    ],
    [
      'ends the section when it has no parent',
      '<section id="a"><h2>A</h2></section><section><h2>B</h2></section>',
      ['a', ''],
    ],
    ['ends a term', '<dl><dt id="a">A<dd>x</dl><h2>B</h2>', ['a', '']],
    ['stays in its parent', '<h2 id="a">A</h2><h3>B</h3>', ['a', undefined]],
    [
      'ends nothing in a callout',
      '<h3 id="a">A</h3><p>x</p><div class="note"><h3>Note</h3></div>',
      ['a', undefined],
    ],
  ])('%s', (_, body, expected) => expect(anchors(body)).toEqual(expected));
});

it('starts a section at a details element with an id', () => {
  expect(
    read('<details id="a"><summary>A</summary>x</details><details><summary>B</summary></details>'),
  ).toEqual(['heading#a: A', 'x', 'B']);
});
