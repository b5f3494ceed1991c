import { expect, test } from 'vitest';
import { read } from './read.js';

const linksOf = (source, path = 'guide/start.md') =>
  (read(source, path).links ?? []).map(({ url, text }) => `${text} > ${url}`);

test.each([
  ['[the **API**](/api/#add "title")', 'the API > /api/#add'],
  ['[a][ref]\n\n[REF]: /api/', 'a > /api/'],
  ['[API]\n\n[api]: </a b/>', 'API > /a%20b/'],
  ['[a](other.md#café)', 'a > /guide/other.md#caf%C3%A9'],
  ['[a](../api/index.mdx)', 'a > /api/index.mdx'],
  ['[a](../other/)', 'a > /guide/other/'],
  ['[a](./other)', 'a > /guide/other'],
  ['[a](@/api/x.md)', 'a > /api/x.md'],
  ['[![a map](m.png)](/map/)', 'a map > /map/'],
  ['## See [a](/x/)', 'a > /x/'],
  ['[a](/x/)\n\n[b](/y/)\n\n{ data-search-exclude }\n\n## C { data-search-exclude }\n\n[d](/z/)', 'a > /x/'],
  ['<a href="/x/?a&amp;b">raw</a>', 'raw > /x/?a&b'],
  ['[[other#part|a]]', 'a > /guide/other.md#part'],
  ['[a]({{< ref "/api/x.md#y" >}})', 'a > /api/x.md#y'],
  ['[a]({{% relref path="/api/x" %}}#y)', 'a > /api/x#y'],
  ['[a][b]\n\n[b]: {{< ref "/api" >}}', 'a > /api'],
  ['<a href="{{< ref "/api" >}}">a</a>', 'a > /api'],
  ['[a]({{ site.baseurl }}{% link api/x.md %}#y)', 'a > /api/x.md#y'],
  ['[a]({% post_url 2024-03-25-x %})', 'a > /_posts/2024-03-25-x.md'],
  ["[a]({{ '/api/' | relative_url }})", 'a > /api/'],
])('%j links %s', (source, link) => expect(linksOf(source)).toEqual([link]));

test("Hugo's ref may start at the page or at the top, and stays in its language", () => {
  expect(linksOf('[a]({{< ref "x.md" >}})', 'guide/start.fr.md')).toEqual([
    'a > /guide/x.fr.md',
    'a > /x.fr.md',
  ]);
});

test('a component with an address is a link', () => {
  expect(linksOf('<LinkCard title="Deploy" href="/deploy/" />', 'a.mdx')).toEqual(['Deploy > /deploy/']);
});

test.each([
  '[a](https://example.com/) [b](//example.com) <me@example.com> [c](javascript:x)',
  '[a](#part) [b](start.md#part) [c](/guide/start/) [d]({{< ref "#part" >}})',
  '[a]({{ page.next }}) ![b](/b.png) `[c](/c/)`',
  '<nav>\n\n[a](/a/)\n\n</nav>\n\n<p data-search-ignore><a href="/b/">b</a></p> <!-- [c](/c/) -->',
])('%j links to no other page of the site', (source) => expect(linksOf(`Text\n\n${source}`)).toEqual([]));
