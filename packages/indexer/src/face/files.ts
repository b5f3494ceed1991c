/** For integrations: finding and decoding files, and the URLs that they have. */
export { decodeText, readBytes, readText } from '../sources/files/decode.js';
export { pathFilter } from '../sources/files/globs.js';
export { parseJson } from '../sources/files/json.js';
export { cleanLines, cleanText, quote } from '../sources/files/text.js';
export { normalizeUrl, safeUrl, urlFromPath } from '../sources/files/url.js';
export { type FoundFile, walk } from '../sources/files/walk.js';
export { isMarkdownFile, MARKDOWN_EXTENSIONS } from '../sources/markdown/extensions.js';
