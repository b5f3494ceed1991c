/**
 * Cuts text into forms, the same way for every language, at build and at query time. In `--dry-run
 * addItem`, the words `dry`, `run` and `addItem` take a position each; the name `--dry-run` shares its
 * first word's position, and the parts `add` and `Item` share their word's.
 *
 * Scripts written without spaces give each pair of neighbouring characters as a word, so that no
 * dictionary is needed and no two runtimes can disagree.
 */
import { isAscii } from './fold.js';

export const WORD = 0;
export const PART = 1;
export const NAME = 2;
export type Level = typeof WORD | typeof PART | typeof NAME;

export const MAX_WORD_LENGTH = 128;

/** All that people type for an apostrophe. Unicode calls some of them letters. */
export const APOSTROPHES = "'’‘ʼʻʹ´`׳";

const oneOf = (...patterns: string[]) => `(?:${patterns.join('|')})`;

/** The scripts that are cut into pairs of characters, and the long-vowel marks of kana. */
const UNSPACED_SCRIPTS = `${['Han', 'Hira', 'Kana', 'Hang', 'Thai', 'Laoo', 'Khmr', 'Mymr'].map((script) => `\\p{sc=${script}}`).join('')}ーｰ`;
const CHARACTER = `(?=\\p{L})[${UNSPACED_SCRIPTS}][\\p{M}ﾞﾟ]{0,4}`;
const SUPERSCRIPTS = '¹²³⁰ⁱ⁴-⁹ⁿᴬ-ᵡʳˡˢᶜᶠ';
const LETTER = `(?![${SUPERSCRIPTS}ʼʻʹ])(?:[^\\P{L}${UNSPACED_SCRIPTS}]|[\\p{N}_])`;

/** What belongs to a word when a letter follows it. */
const JOINER = oneOf(
  `[-‐‑.${APOSTROPHES}\\u00ad\\u200c\\u200d]`,
  // Hebrew abbreviations: דו״ח.
  '(?<=[א-ת])["”״](?=[א-ת])',
  // Catalan col·lecció, and French étudiant·e.
  '(?<=\\p{Ll})·(?=\\p{Ll})|(?<=[lL])[·•](?=[lL])',
  // German gender marks: Lehrer*innen, Lehrer:in, Lehrer/-innen. "außen/innen" and "out/in" are two words.
  '(?<=\\p{L}\\p{Ll}{2})(?:[*:]|/-|(?<=er)/|(?<!en)/(?=innen))(?=innen|in(?!\\p{L}))',
  // Short names such as R&D and AT&T, and not the parameters of a URL.
  '(?<=(?<![\\p{L}\\p{N}=])\\p{L}{1,4})[&＆](?=\\p{L}{1,4}(?![\\p{L}\\p{N}=]))',
);
const THOUSANDS_COMMA = '(?<=\\d),(?=\\d{3}(?!\\d))';
/** The power of a unit, as in km². After a longer word or a number, a superscript marks a note, and is skipped. */
const POWER = `(?<=(?<!\\p{L})\\p{L}{1,2})[${SUPERSCRIPTS}]`;

/** Every repeat is bounded, so that an endless word cannot exhaust the matcher's stack. */
const LONGEST_RUN = 512;
const RUN = `${LETTER}${oneOf(LETTER, '\\p{M}', `${JOINER}(?=${LETTER})`, THOUSANDS_COMMA, POWER)}{0,${LONGEST_RUN}}`;
/** As in `--force`, `@media` and `.NET`. */
const SIGIL = '(?<![\\p{L}\\p{N}\\p{M}_)\\].-])(?:--?|[!@$#.^\\\\])';
/** As in `C++`, `C#` and `user$`. */
const SUFFIX = oneOf('\\+\\+(?![a-z])', '(?<=(?<!\\p{L})\\p{L})#(?![a-z])', '\\$(?!\\S)');

/** What an operator stands between: spaces, or the text and punctuation of a script that has none. */
const GAP = `\\s${UNSPACED_SCRIPTS}、。，；：！？（）「」`;
const QUOTES = '"\'`“”„‘’«»';
/** Two or three symbols that stand alone, but for brackets, quotes and a sentence's punctuation: `(===),`. */
const OPERATOR =
  `(?<=(?:^|[${GAP}])[(\\[${QUOTES}]{0,2})(?:\\.{3}|[-+*/<>=!&|^%~?:@#.]{2,3}?)` +
  `(?=[,.;:!?]?(?:[)\\]${QUOTES}]{1,2}[,.;:!?]?)?(?:$|[${GAP}]))`;
const EMOJI = '\\p{Emoji_Presentation}|\\p{Extended_Pictographic}(?=\\ufe0f)';

/** A pattern with many of Unicode's classes is slow to make, and a first search would wait for it. */
function whenNeeded(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}

const anyToken = whenNeeded(
  oneOf(`(${SIGIL})?(${RUN})(${SUFFIX})?`, `(${CHARACTER})(?=(${CHARACTER})|)`, EMOJI, OPERATOR),
  'gu',
);
/** The commonest token, with the same groups: a word in ASCII between spaces. Most queries have no other. */
const SIMPLE_TOKEN = /(?<=^| )()(\w{1,40})(?= |$)/y;
const unspaced = whenNeeded(`^[${UNSPACED_SCRIPTS}]`, 'u');
const loneCharacter = whenNeeded(`^${CHARACTER}$`, 'u');

/** Between the words of a name. A dot between digits is not one. */
const WORD_BREAK = /(?<!\/)[-‐‑]|[&＆]|(?<!\d)\.|\.(?!\d)/;
/** What follows a word's only part: the rest of Lehrer*innen or LehrerInnen, or the power of km². */
const TAIL = new RegExp(`(?:(?:[*:]|/-?)in(?:nen)?|[_·]innen|Innen|[${SUPERSCRIPTS}]+)$`, 'u');
const PART_BREAK = new RegExp(
  oneOf(
    `[_,*:/"”״${APOSTROPHES}\\u00ad\\u200c]+|(?<![lL])·|·(?![lL])`,
    // addItem, XMLHttp
    '(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})',
    // v2.10, sha256
    '(?<=\\p{L})(?=\\d+\\.\\d)|(?<=^\\p{L}{3,})(?=\\d+$)',
    // 64bit, 3.5mm
    '(?<=^\\d+)(?=\\p{L}{2,}$)|(?<=^\\d+\\.\\d+)(?=\\p{L}+$)',
  ),
  'u',
);
/** The articles and pronouns that French, Italian and Catalan write onto a word: l’avion, dell’amico. */
const ELISION = new RegExp(
  `^(?:[cdjlmnst]|(?:jus|lors|puis|quoi)?qu|(?:de|da|ne|su|a|que)ll|un|quest)[${APOSTROPHES}](?!s$)(?=\\p{L})`,
  'iu',
);
const POSSESSIVE = new RegExp(`[${APOSTROPHES}]s$`, 'i');
/** A word that can have no parts. */
const PLAIN = /^(?:[A-Za-z][a-z]*|[A-Z]+|\d+)$/;

export const isUnspaced = (form: string): boolean => !isAscii(form) && unspaced().test(form);
export const isLoneCharacter = (form: string): boolean => isUnspaced(form) && loneCharacter().test(form);
export const hasLetter = (form: string): boolean => /[\p{L}\p{N}]/u.test(form);
/** The positions that a dotted or hyphenated name takes up. */
export const widthOf = (name: string): number => name.match(/[^-.&]+/g)?.length ?? 1;

function partsOf(word: string): string[] {
  const isSnakeCase = /^(?:[a-z_]+|[A-Z_]+)$/.test(word);
  const head = isSnakeCase ? word : word.replace(TAIL, '');
  const parts = head.split(isSnakeCase ? '_' : PART_BREAK).filter(Boolean);
  return parts.length > 1 || head !== word ? parts : [];
}

function matchFrom(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

type Emit = (form: string, start: number, position: number, level: Level) => void;

/** Calls `emit` for each form in order, and gives the number of positions. */
export function scan(text: string, emit: Emit, onTooLong?: (start: number) => void): number {
  let position = 0;
  /** Where the last character of an unspaced script ended. */
  let characterEnd = -1;
  /** Where an endless word was cut off. What follows is more of it, and no word. */
  let cutAt = -1;

  function word(whole: string, at: number, sigil: string, suffix: string): void {
    if (whole.length > MAX_WORD_LENGTH || at === cutAt) onTooLong?.(at);
    else if (PLAIN.test(whole)) emit(sigil + whole + suffix, at - sigil.length, position++, WORD);
    else if (hasLetter(whole)) wordWithParts(whole, at, sigil, suffix);
  }

  function wordWithParts(whole: string, at: number, sigil: string, suffix: string): void {
    const start = at + (ELISION.exec(whole)?.[0].length ?? 0);
    const core = whole.slice(start - at).replace(POSSESSIVE, '');
    const before = start > at ? '' : sigil;
    emit(before + core + (whole.endsWith(core) ? suffix : ''), start - before.length, position, WORD);
    let from = 0;
    for (const part of partsOf(core)) {
      from = core.indexOf(part, from);
      if (part.length > 1) emit(part, start + from, position, PART);
      from += part.length;
    }
    position++;
  }

  for (let at = 0; at < text.length; ) {
    if (text[at] === ' ') at++;
    const match = matchFrom(SIMPLE_TOKEN, text, at) ?? matchFrom(anyToken(), text, at);
    if (!match) break;
    const { 0: all, 1: sigil = '', 2: name, 3: suffix = '', 4: character, 5: following, index } = match;
    at = index + all.length;
    if (character) {
      // 搜索 gives the pair, and 索 as a part: a character is found as the start of a form, and 索 starts no pair.
      emit(
        character + (following ?? ''),
        index,
        position++,
        !following && index === characterEnd ? PART : WORD,
      );
      characterEnd = at;
    } else if (!name) emit(all, index, position++, WORD);
    else {
      let start = index + sigil.length;
      if (WORD_BREAK.test(name)) {
        const words = name.split(WORD_BREAK);
        if (all.length <= MAX_WORD_LENGTH && hasLetter(name)) {
          emit(all.replace(POSSESSIVE, ''), index, position, NAME);
        }
        words.forEach((each, i) => {
          word(each, start, '', i === words.length - 1 ? suffix : '');
          start += each.length + 1;
        });
      } else word(name, start, sigil, suffix);
      if (name.length > LONGEST_RUN) cutAt = at;
    }
  }
  return position;
}

export interface Token {
  form: string;
  start: number;
  position: number;
  level: Level;
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  scan(text, (form, start, position, level) => tokens.push({ form, start, position, level }));
  return tokens;
}
