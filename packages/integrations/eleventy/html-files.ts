/** Which of a site's files are pages, whatever their names, and which part of one is HTML. */
import { extname } from 'node:path';
import { lookup } from 'mrmime';

/** PHP, ASP and JSP. A block at the end of a PHP file need not be closed. */
const SERVER_CODE = /<\?[\s\S]*?(?:\?>|$)|<%[\s\S]*?%>/g;

const STARTS_AS_HTML =
  /^\s*(<!--[\s\S]*?-->\s*)*<(!doctype html|html|head|body|main|article|section|div|h[1-6]|p)[\s>]/i;

export const hasHtmlName = (path: string) => /\.(html?|xhtml)$/i.test(path);

/** Whether a template's output may be a page: `/about` and `/contact.php` may, while `/feed.xml` is not. */
export const mayBeHtml = (path: string) => hasHtmlName(path) || lookup(extname(path)) === undefined;

/**
 * Blanks out the code that the host will run, which is not for visitors to see and which an HTML parser
 * would partly take for text. Offsets into the result hold for the original.
 */
export function withoutServerCode(path: string, text: string): string {
  return hasHtmlName(path) ? text : text.replace(SERVER_CODE, (code) => ' '.repeat(code.length));
}

/** `read` is called only for a file whose name does not say. */
export function isHtml(path: string, read: () => string): boolean {
  return hasHtmlName(path) || (mayBeHtml(path) && STARTS_AS_HTML.test(withoutServerCode(path, read())));
}
