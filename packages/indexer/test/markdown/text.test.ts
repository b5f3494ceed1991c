import { describe, expect, test } from 'vitest';
import { outline, read } from './read.js';

describe('the title', () => {
  test('comes from front matter, and a heading that repeats it is dropped', () => {
    expect(read('---\nTitle: A\n---\n# A\nText')).toMatchObject({ title: 'A', content: [{ text: 'Text' }] });
    expect(outline('---\ntitle: A\n---\n# B')).toEqual(['#b B']);
  });

  test('else from a first heading of the first level', () => {
    expect(read('Cafe\u0301 *life*\r\n===\r\n## Café life')).toMatchObject({
      title: 'Café life',
      content: [{ text: 'Café life', role: 'heading', level: 2, anchor: 'café-life-1' }],
    });
    expect(read('## Part\n# Late').title).toBe('Page');
  });
});

describe.each(['page.md', 'page.mdx'])('in %s', (path) => {
  test.each([
    ['A [li*nk*](/x "t"), ~~old~~ `a<b>` &amp; \\*\nnext', ['A link, old a<b> & * next']],
    ['- a\n  ```sh\n  b *c*\n\n  &amp;\n  ```\n  *d*', ['a', 'b *c* &amp;', 'd']],
    ['- a\n  ```sh\n  b\n*c*\n  ```', ['a', 'b', 'c']],
    ['See https://a.example/*b*/c and c@d.example', ['See https://a.example/*b*/c and c@d.example']],
    ['- [x] one\n  - two\n\n> three', ['one', 'two', 'three']],
    ['| a | b |\n|---|--:|\n| c | d |', ['a', 'b', 'c', 'd']],
    ['See[^1] [it][ref] ![a map](m.png)\n\n[ref]: /x\n[^1]: Note', ['See it a map', 'Note']],
    [
      '```js title="a"\nimport a from "b";\n# c\n:::note\n<X {#y} />\n```',
      ['import a from "b"; # c :::note <X {#y} />'],
    ],
    [
      '## Use `--x`\n## Use `--x`\n## 設定 API',
      ['#use---x Use --x', '#use---x-1 Use --x', '#設定-api 設定 API'],
    ],
    ['## A {#own}\n## B {.wide #b2}\n## C {.wide}\n## D {/* #d2 */}', ['#own A', '#b2 B', '#c C', '#d2 D']],
    [
      'A[^1]\n\n[^1]: One\n\n    *Two*\n[^2]:\n    Three\n\n`[^1]` [^a-z]',
      ['A', 'One', 'Two', 'Three', '[^1] [^a-z]'],
    ],
    ['a\n\n```mermaid\ngraph TD\n```\n\n```math\nx\n```\n\n```latex\n\\frac\n```', ['a', '\\frac']],
    ['a\n\n{{< mermaid >}}\ngraph TD\n{{< /mermaid >}}\n\n<pre class="mermaid">pie</pre>', ['a']],
    [
      'a $\\frac{1}{x}$ b \\(x^2\\) c\n\n$$\nE = mc\n$$\n\n\\[\n\\sum_{i}\n\\]\n\n\\begin{align}\nx\n\\end{align}',
      ['a b c'],
    ],
    [
      'From $5 to $10, \\(see below\\), $MY_DIR/$MY_FILE `$a^b$`',
      ['From $5 to $10, (see below), $MY_DIR/$MY_FILE $a^b$'],
    ],
    ['全文検\n索の**エン\nジン**。\n次は\nAPI\n한국\n어', ['全文検索のエンジン。次は API 한국 어']],
    ['検  \n索\n\n```\n検\n索\n```', ['検 索', '検 索']],
    ['<div data-search-exclude>secret</div>\n\nText', ['Text']],
    [
      'a\n\n## secret { #x data-search-exclude }\n\nsecret\n\n### secret\n\nsecret\n\n## B\n\nc',
      ['a', '#b B', 'c'],
    ],
    ['a\n\n<h2 data-search-exclude>secret</h2>\n\nsecret\n\n## secret {data-search-ignore}\n\nb', ['a', 'b']],
    [
      'a\n\nsecret\n{: data-search-exclude }\n\nb `{ data-search-exclude }`',
      ['a', 'b { data-search-exclude }'],
    ],
    ['a\n\n```\nsecret\n```\n{data-search-exclude="true"}\n\n```js {data-search-ignore}\nsecret\n```', ['a']],
    [
      '<p data-elastic-exclude>secret</p><h2 data-swiftype-index="false">secret</h2><p data-swiftype-index="true">a</p>',
      ['a'],
    ],
    ['<h2 id="raw">Raw</h2>\n\n<h2>Plain</h2>', ['#raw Raw', '# Plain']],
    [
      ':::tip[A **label**]{icon="x"}\nBody\n:::\n\n::: warning Mind\nIt\n:::',
      ['A label', 'Body', 'Mind', 'It'],
    ],
    ['> [!NOTE]\n> Read\n\n!!! tip "Try"\n    this', ['Read', 'Try', 'this']],
    ['Term\n: Meaning\n{.wide}\n\n[[toc]]\n\nSee [[Other page|this]]', ['Term', 'Meaning', 'See this']],
    ['a <!-- secret --> b\n\n<!--\n\nsecret\n-->\n\n`<!--` c `-->`', ['a b', '<!-- c -->']],
    [
      '<div data-search-ignore>\n\n## secret\n\n</div>\n\na <span data-pagefind-ignore>secret</span> b',
      ['a b'],
    ],
    ['<details>\n<summary>More</summary>\n\n**In**side<br/>it\n\n</details>', ['More', 'Inside it']],
    ['a\x00b \x1b[1mc\x07 \ufdd00\ufdd1', ['a b c 0']],
  ])('%j', (source, expected) => {
    expect(outline(source, path)).toEqual(expected);
    expect(read(source, path).warnings).toEqual([]);
  });
});

describe('raw HTML', () => {
  test('scripts and styles are left out', () => {
    expect(outline('<script>\nlet a;\n\nlet b;\n</script>\n<style>p{}</style>\n\nText')).toEqual(['Text']);
  });

  test('a tag named in passing does not swallow the page', () => {
    expect(outline('Use a <script> or <title> tag.\n\n## Next')).toEqual(['Use a or tag.', '#next Next']);
  });
});

describe('shortcodes', () => {
  test.each([
    ['{{% note kind="x" %}}\nKeep **this**\n{{% /note %}}', ['Keep this']],
    ['{{< figure\n  src="a.png"\n  caption="A <b> map"\n>}}', ['A <b> map']],
    ['See [it]({{< ref "a b.md" >}}) {{< new-in 1.2 />}} now', ['See it now']],
    ['## Options {{< badge title="New" >}}', ['#options Options']],
    ['{{< highlight sh >}}\n# not a heading\nls *.a *.b\n{{< /highlight >}}', ['# not a heading ls *.a *.b']],
    ['{{< code-toggle a />}}\n## A\n{{< code-toggle >}}\n# b\n{{< /code-toggle >}}', ['#a A', '# b']],
    [
      '`{{</* name */>}}` and `{{ .Title }}`\n```\ngo {{% version %}}\n```',
      ['{{< name >}} and {{ .Title }}', 'go'],
    ],
    ['{% if a %}Yes{% endif %} {{ site.name | upcase }} [x]({{ site.url }}/a)', ['Yes x']],
    ['{% comment %}\nsecret\n\n{% endcomment %}\nText', ['Text']],
    ['{% raw %}{{ kept }} {% too %}{% endraw %}\n\n`{% if %}`', ['{{ kept }} {% too %}', '{% if %}']],
    ['{% callout title="Mind" %}\nThe gap\n{% /callout %}', ['Mind', 'The gap']],
    ['Open `{{<` and\n\n## close\n\nwith `>}}`', ['Open {{< and', '#close close', 'with >}}']],
  ])('%j', (source, expected) => expect(outline(source)).toEqual(expected));
});

describe('MDX', () => {
  test('code stays out and prose stays in', () => {
    const source = `import { Tabs,
  Tab } from './tabs';
export const secret = {

  a: 1 };

<Tabs items={['x', '}']} {...rest}>
  <Tab label="First" icon="star">
    ## Inside <Badge title="New" />
    Some <Em>prose</Em>{' '}here {secret.a}{/* note */}
  </Tab>
</Tabs>

{open && <p>Shown</p>}

<style>{'p { color: red }'}</style>

<Option>one</Option><Option>two</Option>`;
    expect(outline(source, 'a.MDX')).toEqual([
      'First',
      '#inside Inside',
      'Some prose here',
      'Shown',
      'one two',
    ]);
  });

  test('indentation makes no code, and lists keep their shape', () => {
    const source =
      '<A>\n      1. One\n\n         ```js\n         a\n         ```\n\n         More\n      2. Two\n</A>';
    expect(outline(source, 'a.mdx')).toEqual(['One', 'a', 'More', 'Two']);
  });

  test('is recognised in a .md file by its imports, but not by those in a sample', () => {
    expect(outline("import A from './a';\n\n<A b={[{ c: 1 }]}>Text</A>")).toEqual(['Text']);
    expect(outline(" \nimport A from './a'; \n \nText")).toEqual(['Text']);
    expect(outline("```js\n\nimport A from './a';\n```\n{a}")).toEqual(["import A from './a';", '{a}']);
  });

  test('is never run', () => {
    expect(outline('export const a = (globalThis.ran = 1);\n\nText {globalThis.ran = 1}', 'a.mdx')).toEqual([
      'Text',
    ]);
    expect(globalThis.ran).toBeUndefined();
  });

  test('that is not valid keeps its prose, with a warning', () => {
    const source = 'import A from \'./a\';\n\n<A b="c">\n  ## Maths\n  If 1 <2 then {/* note */}go\n</A>';
    expect(outline(source, 'a.mdx')).toEqual(['#maths Maths', 'If 1 <2 then go']);
    expect(read(source, 'a.mdx').warnings).toEqual([expect.stringContaining('MDX')]);
  });
});
