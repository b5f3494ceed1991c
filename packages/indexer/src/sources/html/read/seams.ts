/** Decides whether text that touches across a tag is two words, or one word in two styles. */

/** What meets at a tag. */
export enum Seam {
  None,
  /** Text, then an element that may hold a count: `news<span>2</span>`. */
  Count,
  /** Two inline elements of different kinds. */
  Elements,
  /** Two `<span>`s, or text and `<small>`. Either may be a label, or a styled first letter. */
  Labels,
  Links,
  Superscript,
}

/** `before` is the last three characters, and `next` the one that follows. */
export function partsWords(seam: Seam, before: string, next: string, isInLink: boolean): boolean {
  const text = before + next;
  switch (seam) {
    case Seam.Count:
      return STARTS_COUNT.test(text);
    case Seam.Elements:
      return STARTS_WORD.test(text) || STARTS_COUNT.test(text);
    case Seam.Labels:
      return STARTS_WORD.test(text) || /[\p{LC}\d]{2}\p{Ll}$|\p{LC}{2}[\p{Lu}\d]$/u.test(text);
    case Seam.Superscript:
      return (
        /[\p{L}\p{N}]{2}$/u.test(text) && (JOINED_SUPERSCRIPT.test(text) ? isInLink && /\d/.test(next) : true)
      );
    default:
      return /[\p{L}\p{N}]{2}$/u.test(text);
  }
}

/** "postsNews", "12News", "news12" */
const STARTS_WORD = /(?:[\p{Ll}\d]\p{Lu}|\p{Ll}\d)$/u;
/** "CSS2", "vue32" */
const STARTS_COUNT = /\p{L}[\p{L}\d]\d$/u;
/** Ordinals ("1st", "XIXe"), units ("km2") and abbreviations ("Mme"). */
const JOINED_SUPERSCRIPT = /[\dIVX]\p{Ll}$|(?:^|\P{L})\p{L}{1,2}[\p{Ll}\d]$/u;
