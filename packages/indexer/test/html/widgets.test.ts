import { describe, expect, it } from 'vitest';
import { documentOf, readMain, readPage, texts } from './support.js';

const read = (body) => texts(readMain(body));

describe('content that looks like something else', () => {
  it.each([
    [
      '<button aria-controls="x r">Refunds</button><p>Ask.</p><div id="r" hidden>Soon.</div>',
      ['Refunds', 'Ask.', 'Soon.'],
    ],
    [
      '<h3><button aria-expanded="false">Versand</button></h3><div hidden>Morgen.</div>',
      ['Versand', 'Morgen.'],
    ],
    [
      '<p><button aria-expanded="false">Shipping</button></p><p style="display:none">Free.</p><p hidden>draft</p>',
      ['Shipping', 'Free.'],
    ],
    ['<p>Text</p><button aria-haspopup="true" aria-expanded="false">Theme</button>', ['Text']],
    [
      '<nav><div role="tablist"><button role="tab">npm</button><button role="tab">yarn</button></div></nav>',
      ['npm yarn'],
    ],
    [
      `<p>Text<ul>${['a', 'b', 'c'].map((name) => `<li><a role="tab" href="#${name}">${name}</a>`).join('')}</ul>`,
      ['Text', 'a', 'b', 'c'],
    ],
    ['<div class="tabs"><button class="tab-button">Linux</button></div>', ['Linux']],
    [
      '<x-y><template shadowrootmode="open"><style>a{}</style><p>In.</p></template></x-y><template>out</template>',
      ['In.'],
    ],
    [
      '<p>Old<sup><a href="#n">1</a></sup>, yes.</p><footer><p id="n">Ledger.</p><p>out</p></footer>',
      ['Old, yes.', 'Ledger.'],
    ],
    ['<p>Old <a href="#n">[1]</a></p><footer><p id="n">Ledger.</footer>', ['Old [1]', 'Ledger.']],
    ['<p>Some <span id=m hidden>more.</span> <button aria-controls=m>Read more</button>', ['Some more.']],
    ['<div class="mermaid"><p>She sings.</p></div>', ['She sings.']],
    ['<p>Text</p><footer role="doc-endnotes">Ledger.</footer>', ['Text', 'Ledger.']],
    ['<script src="a.js"/><p>One</p><iframe src="x" /><video/><p>Two</p>', ['One', 'Two']],
  ])('%s', (body, expected) => expect(read(body)).toEqual(expected));

  it('is a footnote after main', () => {
    const body =
      '<main>Old<a class="footnote-ref" href="#n">1</a></main><footer><p><a id="n"></a>Ledger.<p>out</footer>';
    expect(texts(readPage(documentOf(body)))).toEqual(['Old', 'Ledger.']);
  });

  it("is a box of notes in an article's footer", () => {
    const body = '<main>Old<footer><section role="doc-endnotes"><p>Ledger.</section><p>out</footer></main>';
    expect(texts(readPage(documentOf(body)))).toEqual(['Old', 'Ledger.']);
  });

  it('follows any empty element of XHTML', () => {
    expect(texts(readPage('<?xml version="1.0"?><title>T</title><nav/><p>One</p>'))).toEqual(['One']);
  });
});

describe('a listing is read without', () => {
  it.each([
    [
      'numbers in a table',
      '<table><tr><td><pre><span>7</span><br><span>8</span></pre><td><pre>go(7)</pre></table>',
    ],
    [
      'numbers in a table inside it',
      '<pre><code><table><tr><td>1</td><td>go(<span>7</span>)</td></tr></table></code></pre>',
    ],
    ['numbers that cannot be selected', '<pre><span style="user-select:none"> 1</span>go(7)</pre>'],
    [
      'numbers with no class',
      '<pre><span style="color:grey"> 9</span>go(7)\n<span style="color:grey">10</span>\n</pre>',
    ],
    ['such numbers, where lines end in CR', '<pre><i>1</i>go(7)\r<i>2</i></pre>'],
    ['hidden lines', '<pre><code><span class="boring">fn main() {</span>go(7)</code></pre>'],
    ['a label before it', '<div class="language-js"><span>js</span><pre>go(7)</pre></div>'],
    ['a label that is spelled out', '<div>JavaScript</div><pre><code data-lang="js">go(7)</code></pre>'],
    ['a label after it', '<pre>go(7)</pre><div class="code-lang">Zig</div>'],
    ['a label inside it', '<pre><span class="lang">js</span><code>go(7)</code></pre>'],
    [
      'a diagram',
      '<div class="mermaid">graph LR</div><pre data-language="mermaid">pie</pre><pre>go(7)</pre>',
    ],
  ])('%s', (_, body) => expect(read(body)).toEqual(['go(7)']));

  it('but with its file name, its tab and its output', () => {
    const listing = '<pre class="language-js">1 2 3</pre>';
    expect(read(`<p>a.js</p>${listing}<label>JS</label>${listing}`)).toEqual([
      'a.js',
      '1 2 3',
      'JS',
      '1 2 3',
    ]);
  });
});

it.each([
  [String.raw`A \(\alpha\) and $\frac{1}{2}$ for \(n\) items $$\sum x$$`, 'A and for n items'],
  [String.raw`So \begin{align} a &amp;= b \end{align} ends`, 'So ends'],
  [String.raw`So <span class="math inline">\sqrt{2}</span> ends`, 'So ends'],
  [String.raw`So $$<br>\begin{align} \sum_{i}<br>\end{align}$$ ends`, 'So $$ ends'],
  [String.raw`From $5 in C:\temp to $6`, String.raw`From $5 in C:\temp to $6`],
  [String.raw`Type <code>\(\w\)</code>`, String.raw`Type \(\w\)`],
])('takes the TeX out of %s', (body, expected) => expect(read(body)).toEqual([expected]));

it.each([
  ['<span>npm</span><span>yarn</span> <label>a</label><label>b</label>', 'npm yarn a b'],
  ['<span>o</span><span>t</span><span>t</span><span>er</span> W<small>ORD</small>', 'otter WORD'],
  [
    '<a href="/t">news<span>2</span></a> <a href="/t">go<sup>2</sup></a> <a href="/t">tea<em>3</em></a>',
    'news 2 go 2 tea 3',
  ],
  ['Acme<sup>TM</sup> Einstein<sup>1</sup> 10<sup>3</sup>', 'Acme TM Einstein 1 10 3'],
  ['<a href="/t">CSS</a><b>2</b> <a href="/t">npm</a><span>yarn</span>', 'CSS 2 npm yarn'],
  ['km<sup>2</sup> 21<sup>st</sup> XIX<sup>e</sup>', 'km2 21st XIXe'],
  ['配置\n  <b>文件</b>、\r\nテスト 文 件<br>\n文', '配置文件、テスト 文 件 文'],
  ['장바\n구니 <code>a\nb</code>', '장바 구니 a b'],
])('parts the words of %j', (body, expected) => expect(read(`<p>${body}`)).toEqual([expected]));

it.each([
  '<h2>Inhalt</h2><ul><li><a href="#a">A</a><li><a href="#b">B</a></ul>',
  '<details><summary>目次</summary><nav><a href="#a">A</a></nav></details>',
  '<h2>Sommaire</h2><details><summary>Ouvrir</summary><ul><li><a href="#a">A</a><li><a href="#b">B</a></ul></details>',
])('drops a table of contents with its label: %s', (body) => {
  expect(read(`${body}<h2 id="a">A</h2><p>Text`)).toEqual(['A', 'Text']);
});
