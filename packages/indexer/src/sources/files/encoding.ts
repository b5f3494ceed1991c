/** How far into a file a declaration may lie. Browsers promise 1,024 bytes, and honour later ones too. */
const HEAD_BYTES = 32 * 1024;

/** The encoding that a byte-order mark gives, or that the zero bytes of unmarked UTF-16 betray. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32';
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return undefined;
}

const COMMENT_OR_SCRIPT = /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)/gi;
const META = /<meta[\s/][^<>]*/gi;
const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;
const QUOTED_CONTENT = /content\s*=\s*(?:"[^"]*"|'[^']*')/i;
const XML_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)/;
/** A front matter key, or an editor's comment such as `-*- coding: latin1 -*-`. */
const TEXT_ENCODING = /(?:^[ \t{]{0,8}"?(?:charset|encoding)"?|-\*- ?coding) *[:=] *["']?([\w:.-]+)/im;

/** The label of the encoding that a file says it is in. */
export function declaredEncoding(bytes: Buffer, kind: 'html' | 'text'): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  for (const [tag] of head.replace(COMMENT_OR_SCRIPT, '').matchAll(META)) {
    const label = CHARSET.exec(/http-equiv/i.test(tag) ? tag : tag.replace(QUOTED_CONTENT, ''))?.[1];
    if (label) return label;
  }
  return (kind === 'html' ? XML_ENCODING : TEXT_ENCODING).exec(head)?.[1];
}

/** Names that editors use and the Encoding Standard lacks. */
const ALIASES: Record<string, string> = {
  'latin-1': 'latin1',
  'utf-8-sig': 'utf-8',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/** The standard name for a label, if Node can decode it. */
export function encodingName(label: string): string | undefined {
  const key = label.toLowerCase();
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, key) ? ALIASES[key] : key).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that are not valid become U+FFFD. A byte-order mark is dropped. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and so loses €, curly quotes and dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
