import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { runs } from '../../../../test/support/runs.js';
import { BuildError } from '../../src/common/errors.js';
import { decodeText, readText } from '../../src/sources/files/decode.js';
import { MAX_PAGE_BYTES } from '../../src/sources/limits.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('Unicode', () => {
  test('any text survives UTF-8 and UTF-16, with a byte-order mark or without', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), (rest) => {
      const text = `<p>${rest}`;
      const marked = `\ufeff${text}`;
      const forms = [text, marked].flatMap((one) => [Buffer.from(one), utf16(one), utf16(one).swap16()]);
      for (const form of forms) expect(decodeText(form, 'a.html', 'html')).toBe(text);
    });
    fc.assert(property, runs(100, 1));
  });

  test('the bytes outrank a stale declaration', () => {
    const text = '<meta charset="windows-1252">café';
    expect(decodeText(Buffer.from(text), 'a.html', 'html')).toBe(text);
    expect(decodeText(utf16(`\ufeff${text}`), 'a.html', 'html')).toBe(text);
  });
});

describe('a declared encoding', () => {
  test.each([
    ['<meta charset="windows-1252">', '\x80 \x93caf\xe9\x94 \x9c', '€ “café” œ'],
    ['<META CHARSET=ISO-8859-1>', '\x96 \xfc', '– ü'],
    ['<meta content="text/html; charset=Shift_JIS" http-equiv="Content-Type">', '\x93\xfa\x96\x7b', '日本'],
    ['<?xml version="1.0" encoding="koi8-r"?>', '\xcd\xc9\xd2', 'мир'],
    ['<meta charset="gb2312">', '\xd6\xd0\xce\xc4', '中文'],
    ['<meta charset="iso-2022-jp">', '\x1b$BF|K\\\x1b(B', '日本'],
    ['<!-- <meta charset="koi8-r"> --><meta charset="cp1252">', '\xe9', 'é'],
    ['<meta name="description" content="charset=koi8-r"><meta charset="cp1252">', '\xe9', 'é'],
    [`<style>${' '.repeat(3000)}</style><meta charset="windows-1251">`, '\xec\xe8\xf0', 'мир'],
  ])('is honoured in HTML: %#', (head, saved, text) => {
    expect(decodeText(bytes(head + saved), 'a.html', 'html')).toBe(head + text);
  });

  test.each([
    '---\nencoding: windows-1252\n---\n',
    '+++\ncharset = "cp1252"\n+++\n',
    '// -*- coding: latin-1 -*-\n',
  ])('is honoured in text: %j', (head) =>
    expect(decodeText(bytes(`${head}\x93\xe9`), 'a.md', 'text')).toBe(`${head}“é`),
  );
});

describe('what cannot be read for certain', () => {
  test('an undeclared code page names the file, the line and the fix', () => {
    expect(() => decodeText(bytes('<p>\r\n\r\ncaf\xe9'), 'a.html', 'html')).toThrow(
      /^a\.html:3: is not valid UTF-8.*<meta charset/,
    );
    expect(() => decodeText(bytes('caf\xe9'), 'a.md', 'text')).toThrow(/^a\.md:1: .*front matter/);
  });

  test('an unknown encoding is named', () => {
    expect(() => decodeText(bytes('<meta charset="klingon">\xe9'), 'a.html', 'html')).toThrow('"klingon"');
    expect(() => decodeText(bytes('\xff\xfe\0\0a\0\0\0'), 'a.md', 'text')).toThrow('"utf-32"');
  });

  test('a stray byte in a page is a warning where one can be given, and else an error', () => {
    const page = bytes('<meta charset="utf-8">\ncut \xe2\x80');
    const warnings = [];
    expect(decodeText(page, 'a.html', 'html', (problem) => warnings.push(problem))).toMatch(/cut \ufffd$/);
    expect(warnings).toMatchObject([{ file: 'a.html', line: 2 }]);
    expect(() => decodeText(page, 'a.html', 'html')).toThrow('a.html:2: has bytes that are not valid UTF-8');
  });

  test('any bytes give text or a BuildError', () => {
    const head = fc.constantFrom(
      '',
      '\xff\xfe',
      '\xef\xbb\xbf',
      '<meta charset=sjis>',
      '<meta charset=utf-16>',
    );
    const property = fc.property(head, fc.uint8Array(), (start, rest) => {
      let result: unknown;
      try {
        result = decodeText(Buffer.concat([bytes(start), rest]), 'a.html', 'html');
      } catch (error) {
        result = error;
      }
      return typeof result === 'string' || result instanceof BuildError;
    });
    fc.assert(property, runs(500, 2));
  });
});

describe('readText', () => {
  test('refuses a page by its size, unread', () => {
    const dir = tempDir({ 'a.html': '', 'b.MD': '' });
    // Past 2 GB, reading would fail with another message.
    truncateSync(join(dir, 'a.html'), 3 * 2 ** 30);
    truncateSync(join(dir, 'b.MD'), MAX_PAGE_BYTES + 1);
    expect(() => readText(join(dir, 'a.html'), 'html')).toThrow('a.html: is too large: 3072 MB');
    expect(() => readText(join(dir, 'b.MD'), 'text')).toThrow('the limit is 64 MB');
  });

  test('words the faults of the file system', () => {
    const dir = tempDir();
    expect(() => readText(join(dir, 'gone.md'), 'text')).toThrow('gone.md: does not exist');
    expect(() => readText(dir, 'text')).toThrow('is a folder, not a file');
  });
});
