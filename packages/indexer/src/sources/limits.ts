/** Bytes in one HTML or Markdown page. Real manuals reach 9 MB. */
export const MAX_PAGE_BYTES = 64 * 1024 * 1024;

/** Elements open at once in a page, and levels in a record. Browsers stop nesting at 512. */
export const MAX_DEPTH = 2048;
