import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { BuildError } from '../../src/common/errors.js';
import { MAX_DEPTH, MAX_PAGE_BYTES } from '../../src/sources/limits.js';
import { expectSoundPage } from '../sources/sound-page.js';
import { outline, read } from './read.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('a page past the size limit is refused', () => {
  expect(() => read('a'.repeat(MAX_PAGE_BYTES + 1))).toThrow('page.md: is too large');
});

test.each(['>', '- ', '<div>'])('nesting by %j is read up to the limit, and refused past it', (open) => {
  expect(outline(`${open.repeat(MAX_DEPTH - 8)} word`)).toEqual(['word']);
  expect(() => read(`${open.repeat(100_000)} word`)).toThrow(`nested more than ${MAX_DEPTH} deep`);
});

// A parser that looks ahead for each mark's partner takes minutes on these, or overflows the stack.
test.each([
  '[',
  '![a](',
  '*a ',
  '*',
  '_a *',
  '`a ``',
  '<a ',
  '{{< ',
  '{% ',
  '{',
  '<!-',
  '[[a',
  '{a=',
  '$$a ',
  '\\[',
  '<A b={',
  'a',
  '漢',
  '\u0301\u0316',
])('an endless run of %j loses no word', (mark) => {
  for (const path of ['a.md', 'a.mdx']) {
    expect(outline(`first ${mark.repeat(100_000)} last`, path).join(' ')).toMatch(/^first.* last$/);
  }
});

test('JavaScript that never ends loses no word', () => {
  expect(outline(`{\`${'}}}}\n'.repeat(4000)}last`, 'a.mdx').at(-1)).toMatch(/last$/);
});

describe('a long document reads as a short one does', () => {
  test('anchors stay unique, and links find definitions far away', () => {
    const source = `${'## Part\n\nSee [it][Ref][^n].\n\n'.repeat(400)}[ref]: /x\n[^n]: Note`;
    const expected = times(400, (index) => [`#part${index ? `-${index}` : ''} Part`, 'See it.']);
    expect(outline(source)).toEqual([...expected.flat(), 'Note']);
  });

  const words = times(1200, (index) => `w${index}`);
  const each = (make) => words.map(make).join('\n');
  test.each(
    [
      ['a list', each((word) => `- *${word}*`), 'md'],
      [
        'a table',
        `a | b\n--|--\n${each((word) => `${word} | ${word}`)}`,
        'md',
        `a b ${words.flatMap((word) => [word, word]).join(' ')}`,
      ],
      ['a paragraph', each((word) => `[${word}](/x)`), 'md'],
      ['a line', words.map((word) => `**[${word}](/x)**`).join(' '), 'md'],
      ['an HTML table', `<table>\n${each((word) => `    <tr><td>${word}</td></tr>`)}\n</table>`, 'md'],
      [
        'a code block',
        `\`\`\`\n${each((word) => `# <${word}>\n`)}\n\`\`\``,
        'md',
        words.map((word) => `# <${word}>`).join(' '),
      ],
      ['a comment', `<!--\n${each(() => 'a [secret]\n')}\n-->\nText`, 'md', 'Text'],
      [
        'a component',
        `<List>\n${words
          .slice(0, 300)
          .map((word) => `<li>${word}</li>`)
          .join('\n')}\n</List>`,
        'mdx',
        words.slice(0, 300).join(' '),
      ],
      ['an export', `export const a = [\n${each((word) => `['${word}'],`)}\n];\n\nText`, 'mdx', 'Text'],
    ].map(([name, source, extension, text = words.join(' ')]) => ({ name, source, extension, text })),
  )('$name', ({ source, extension, text }) => {
    const { content, warnings } = read(source, `a.${extension}`);
    expect(content.map((passage) => passage.text).join(' ')).toBe(text);
    expect(warnings).toEqual([]);
  });
});

describe('generated documents', () => {
  const path = fc.constantFrom('a.md', 'a.mdx');

  test('keep every word of their prose in order, and nothing else', () => {
    const inline = [
      (w) => w,
      (w) => `*${w}*`,
      (w) => `\`${w}\``,
      (w) => `[${w}](/no)`,
      (w) => `<Tag no="no">${w}</Tag>`,
    ];
    const blocks = [
      (text) => text,
      (text) => `## ${text} {#no}`,
      (text) => `> - ${text}`,
      (text) => `| ${text} |\n|-|`,
      (text) => `:::no\n${text}\n:::`,
      (text) => `<No no="no">\n\n${text}\n\n</No>`,
      (text) => `<!-- no -->\n\n${text}`,
    ];
    const block = fc.tuple(
      fc.constantFrom(...blocks),
      fc.array(fc.constantFrom(...inline), { minLength: 1 }),
    );
    const property = fc.property(fc.array(block, { minLength: 1 }), path, (parts, name) => {
      let count = 0;
      const source = parts.map(([wrap, spans]) => wrap(spans.map((span) => span(`w${count++}`)).join(' ')));
      const texts = read(source.join('\n\n'), name).content.map(({ text }) => text);
      expect(texts.join(' ')).toBe(times(count, (index) => `w${index}`).join(' '));
    });
    fc.assert(property, runs(60, 11));
  });

  test('of any marks give a sound page, a verdict or a BuildError', () => {
    const marks = [
      ...'\n\n\n *_`[](){}<>|#:\\"&!-',
      '```',
      '{{<',
      '>}}',
      '{%',
      '%}',
      '<!--',
      '-->',
      ':::',
      '{#a}',
    ];
    const tags = [
      '<p>',
      '</p>',
      '<h2>',
      '<svg>',
      '<A>',
      '</A>',
      '<script>',
      'import ',
      '&#0;',
      '&#xfdd0;',
      '[^a]',
    ];
    const part = fc.oneof(
      fc.constantFrom(...marks),
      fc.constantFrom(...tags),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const property = fc.property(fc.array(part, { maxLength: 40, size: 'max' }), path, (parts, name) => {
      let page: unknown;
      try {
        page = read(parts.join(''), name);
      } catch (error) {
        if (error instanceof BuildError) return;
        throw error;
      }
      if (page.skipped) return;
      expectSoundPage(page);
      expect(JSON.stringify(page)).not.toMatch(/\ufdd0\d+\ufdd1/);
    });
    fc.assert(property, runs(300, 12));
  });
});
