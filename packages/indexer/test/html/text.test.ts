import { describe, expect, it } from 'vitest';
import { documentOf, readMain, readPage, texts } from './support.js';

const read = (body) => texts(readMain(body));

describe('words', () => {
  it.each([
    ['blocks part words', '<div>one</div><div>two</div>three<hr>four', ['one', 'two', 'three', 'four']],
    ['cells part words', '<table><tr><th>alpha</th><th>bravo</th></tr></table>', ['alpha', 'bravo']],
    [
      'inline elements do not',
      '<p><b>Wal</b>rus <span>o</span><span>tter</span> H<sub>2</sub>O',
      ['Walrus otter H2O'],
    ],
    [
      'a line break parts words, a chance of one does not',
      '<p>one<br>two</br>wal<wbr>r&#8203;us',
      ['one two walrus'],
    ],
    ['links that touch are apart', '<p>See <a href="/x">red</a><a href="/y">green</a>', ['See red green']],
    [
      'spans that touch are apart at a capital',
      '<p><span>Posts</span><span>News</span><span>12</span>',
      ['Posts News 12'],
    ],
    ['but not in code', '<pre><span>get</span><span>Item</span></pre>', ['getItem']],
    [
      'boxes are apart',
      '<p><span class="block">a</span>b<i style="display: flex">c</i><my-tag>d</my-tag>e',
      ['a b c d e'],
    ],
    [
      'a listing is one passage',
      '<pre><div>one</div><div>two</div>\n  <span class="line">x</span><span class="line">y</span></pre>',
      ['one two x y'],
    ],
    [
      'a listing that is only named for its numbers is text',
      '<pre class="linenos">print(1)</pre>',
      ['print(1)'],
    ],
    ['line numbers are not text', '<pre><span class="linenos">1</span>print()</pre>', ['print()']],
    [
      'footnote marks are not part of a word',
      '<p>otter<sup><a href="#f">1</a></sup> vole<a href="#g"><sup>2</sup></a> m<sup>2</sup>',
      ['otter vole m2'],
    ],
    [
      'ruby keeps its base together',
      '<p><ruby>東<rp>(<rt>とう<rp>)</rp></ruby><ruby>京<rt>きょう</ruby>',
      ['東京'],
    ],
    [
      'a formula is read once',
      '<p>So <span><math><mi>x</mi><annotation>tex</annotation></math><span aria-hidden="true">x</span></span>',
      ['So x'],
    ],
    [
      'entities are decoded once',
      '<p>caf&eacute; &amp;amp; &#x1F600; &copy 1 &lt;b&gt; a&b',
      ['café &amp; 😀 © 1 <b> a&b'],
    ],
    ['soft hyphens and joiners stay', '<p>Winter&shy;jacke می&zwnj;رود', ['Winter\u00adjacke می\u200cرود']],
    ['all spaces become one', '<p> a&nbsp;\r\n\tb\u2003c\u3000d ', ['a b c d']],
    ['control characters go', '<p>a\u001b[31mb&#27;c\u0000d\u009be\u202ef', ['a [31mb cd ef']],
    ['text is composed, across tags too', '<p>cafe\u0301 <b>e</b>\u0301 \ud800', ['café é \ufffd']],
    ['symbols alone are text, separators are not', '<p>@&gt;</p><p>·</p>', ['@>']],
  ])('%s', (_, body, expected) => expect(read(body)).toEqual(expected));
});

describe('what is not read', () => {
  it.each([
    '<script>let a = "</p>secret"</script>',
    '<style>.secret{}</style>',
    '<!-- secret -->',
    '<template><p>secret</p></template>',
    '<noscript><p>secret</p></noscript>',
    '<svg><title>secret</title><path/><text>secret</text></svg>',
    '<select><option>secret<option>secret</select><textarea>secret</textarea>',
    '<video>secret</video><iframe>secret</iframe>',
    '<button><div>secret</div></button><a href="/x" role="button">secret</a>',
    '<button aria-expanded="false">Menu</button>',
    '<div hidden>secret</div><span hidden>secret</span><p style="display:none">secret</p>',
    '<span class="sr-only">secret</span><i class="material-icons">secret</i><b role="tooltip">secret</b>',
    '<dialog><p>secret</p></dialog>',
    '<div class="modal" aria-hidden="true"><h1>secret</h1></div>',
    '<p><a href="https://example.com/edit">Edit this page</a></p><a class="srclink" href="s.html">source</a>',
    '<details><summary>Expand description</summary></details>',
    '<img src="a.png" alt="a.png"><img src="a.png" alt="logo"><a href="/"><img src="a.png" alt="secret"></a>',
  ])('%s', (body) => expect(read(`<p>before</p>${body}<p>after</p>`)).toEqual(['before', 'after']));
});

describe('what a click reveals is read', () => {
  it.each([
    '<div role="tabpanel" hidden>otter?</div>',
    '<div class="tab-pane" style="display: none">otter?</div>',
    '<div hidden="until-found">otter?</div>',
    '<details><summary>otter?</summary></details>',
    '<h3><button>otter?</button></h3>',
    '<div><button aria-controls="answer">otter?</button></div>',
  ])('%s', (body) => expect(read(`<p>before</p>${body}`)).toEqual(['before', 'otter?']));
});

it("reads an image's alternative text, and a link called source in a sentence", () => {
  expect(read('<p>A<img src="a.png" alt="swimming otter">B</p><p>The <a href="s">source</a> of it')).toEqual([
    'A swimming otter B',
    'The source of it',
  ]);
});

describe('loose markup', () => {
  it('needs no optional tags', () => {
    const page = readPage('<!doctype html><title>One</title><p>otter<p>badger');
    expect([page.title, ...texts(page)]).toEqual(['One', 'otter', 'badger']);
  });

  it('ignores the case of names, and the quoting of values', () => {
    const page = readPage(
      "<HTML LANG=de><TITLE>Eins</TITLE><P>out<DIV ROLE='main'><H2 ID=a&amp;b>Zwei</H2>in</DIV>",
    );
    expect(page).toMatchObject({
      language: 'de',
      content: [{ text: 'Zwei', anchor: 'a&b' }, { text: 'in' }],
    });
  });

  it.each([
    ['paragraphs', '<p><font>x'],
    ['list items', '<li><b>x'],
    ['definitions', '<dd><i>x'],
    ['rows', '<tr><td><div>x'],
    ['misnested tags', '<b><p>x</b></p>'],
    ['anchors', '<a name=n>x<br>'],
  ])('does not pile up unclosed %s', (_, piece) => {
    const page = readPage(documentOf(`<table><tr><td>${piece.repeat(3000)}`));
    expect(texts(page).join('').replaceAll(' ', '')).toBe('x'.repeat(3000));
  });

  it('does not let a stray end tag or an open image end or swallow the content', () => {
    expect(read('<table><tr><td>one</main></td></tr></table></body><svg><g><p>two')).toEqual(['one', 'two']);
  });
});
