/* Where a piece of text stands. An element hands these bits down to all that it contains. */

export const IN_MAIN = 1;
export const IN_ARTICLE = 2;
/** In an element marked `data-search-body`. */
export const IN_BODY = 4;
/** In an element that matches the root selector. */
export const IN_ROOT = 8;
/** In the site's header, or in a link to its home page. */
export const IN_BANNER = 16;
export const IN_BREADCRUMB = 32;
/** In something that may turn out to be navigation. */
export const IN_FURNITURE = 64;
/** In a section, figure or quotation, whose `<header>` is its own and not the site's. */
export const IN_SECTION = 128;
/** In a figure or quotation, whose `<footer>` names its source. */
export const IN_FIGURE = 256;
export const IN_CODE = 512;
/** Blocks here part words but do not end the passage. */
export const IN_ONE_PASSAGE = 1024;
export const IN_HEADING = 2048;
export const IN_TERM = 4096;
export const IN_LINK = 8192;
/** In a link to this site, and in one to this page. */
export const IN_SITE_LINK = 1 << 14;
export const IN_PAGE_LINK = 1 << 15;
export const IN_SUPERSCRIPT = 1 << 16;
/** Not text that a visitor reads. */
export const MUTED = 1 << 17;
/** Left out by the owner. */
export const EXCLUDED = 1 << 18;
/** Left out by the owner, metadata and all. */
export const SEALED = 1 << 19;
/** In a script, template, image or the like, whose elements are not the page's. */
export const INERT = 1 << 20;
