/** What can be told of a text in any language. */

/** Thai has no full stop, and a list item often lacks one, so a line as long as this counts as a sentence. */
const SENTENCE_LENGTH = 80;

export const isSentence = (text: string) =>
  text.length >= SENTENCE_LENGTH || /[.!?…。！？؟।۔։።][)"'”’»」]?$/.test(text);

/** A text's letters and digits in lower case, for comparing it with one that is punctuated otherwise. */
export const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
