import fc from 'fast-check';
import { Tokenizer } from 'htmlparser2';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { sourceMaker } from '../../src/common/code-units.js';
import { ELEMENTS, Trait } from '../../src/sources/html/parse/elements.js';
import { tokenize } from '../../src/sources/html/parse/tokens.js';
import { searchOf } from '../sources/bundle.js';

const RAW = ELEMENTS.filter(({ traits }) => traits & Trait.RawText).map(({ name }) => name);
const sourceOf = sourceMaker();

function recorder(html, isForeign) {
  const tokens = [];
  let tag = [];
  const sink = {
    startTag(start, end) {
      tag = [html.slice(start, end)];
      return RAW.includes(tag[0].toLowerCase());
    },
    attributeName: (start, end) => tag.push(['name', start, end]),
    attributeValue: (start, end) => tag.push(['value', start, end]),
    startTagEnd: (isSelfClosing) => tokens.push([...tag, isSelfClosing]),
    endTag: (start, end) => tokens.push(['end', start, end]),
    text: (start, end) => start >= 0 && tokens.push(['text', start, end]),
    isInForeignContext: () => isForeign,
  };
  return { tokens, sink };
}

function byLibrary(html, sink) {
  const callbacks = {
    onopentagname: sink.startTag,
    onattribname: sink.attributeName,
    onattribdata: sink.attributeValue,
    onopentagend: () => sink.startTagEnd(false),
    onselfclosingtag: () => sink.startTagEnd(true),
    onclosetag: sink.endTag,
    ontext: sink.text,
    isInForeignContext: sink.isInForeignContext,
  };
  const all = new Proxy(callbacks, { get: (known, name) => known[name] ?? (() => {}) });
  const tokenizer = new Tokenizer({ decodeEntities: false, recognizeSelfClosing: true }, all);
  tokenizer.write(html);
  tokenizer.end();
}

const names =
  'p A h1 x-y a.b svg:g é script STYLE title textarea xmp iframe noembed noframes plaintext scripts';
const name = fc.constantFrom(...names.split(' '));
const mark = fc.constantFrom(
  ...'<>/="\' \n\f\0a',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '<!doctype',
  '</',
);
const attribute = fc.constantFrom(
  ' id',
  ' a="b>"',
  " a='\"'",
  ' a=b/',
  ' a=""',
  ' a = b',
  ' a=',
  'b="c"',
  ' @x',
);
const tag = fc
  .tuple(
    fc.constantFrom('<', '<', '</'),
    name,
    fc.array(fc.oneof(attribute, attribute, mark), { maxLength: 3 }),
  )
  .map((parts) => `${parts.flat().join('')}>`);

test('the short cut gives the tokens that htmlparser2 gives, wherever a page ends', () => {
  const soup = fc.array(fc.oneof(tag, tag, mark), { maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(soup, fc.nat(8), fc.boolean(), (parts, lost, isForeign) => {
      const html = parts.join('').slice(0, -lost || undefined);
      const [ours, theirs] = [recorder(html, isForeign), recorder(html, isForeign)];
      tokenize(sourceOf(html), ours.sink);
      byLibrary(html, theirs.sink);
      expect(ours.tokens).toEqual(theirs.tokens);
    }),
    runs(3000, 1),
  );
});

test.each(['</p ', '<br /'])('a page that is cut off at %j does not give its source as text', async (end) => {
  const html = `<main><p data-search-ignore>walrus</p><p>narwhal${end}`;
  const { urls } = await searchOf((indexer) => indexer.addHtml({ url: '/a/', html }));
  expect(await urls('narwhal')).toEqual(['/a/']);
  expect(await urls('walrus')).toEqual([]);
});
