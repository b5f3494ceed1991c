/** Format 1's tokeniser, frozen. `text/scan.ts` explains words, names and parts. */
import { type Level, NAME, PART, type Token, WORD } from '../../text/scan.js';

const MAX_WORD_LENGTH = 128;

const SCRIPTS = `${'Han Hira Kana Hang Thai Laoo Khmr Mymr'.replace(/(\w+) ?/g, '\\p{sc=$1}')}ーｰ`;
const CHARACTER = `(?=\\p{L})[${SCRIPTS}][\\p{M}ﾞﾟ]{0,4}`;
const LETTER = `(?:[^\\P{L}${SCRIPTS}]|[\\p{N}_])`;
const SIGIL = '(?<![\\p{L}\\p{N}\\p{M}_)\\].-])(?:--?|[!@$#.^\\\\])';
// Every repeat is bounded, so that an endless word cannot exhaust the matcher's stack.
const RUN = 512;
const TOKEN = new RegExp(
  `(${SIGIL})?(${LETTER}(?:${LETTER}|\\p{M}|[-‐‑.'’\\u00ad\\u200c\\u200d](?=${LETTER})|(?<=\\d),(?=\\d{3}(?!\\d))){0,${RUN}})` +
    `(\\+\\+(?![a-z])|(?<=(?<!\\p{L})\\p{L})#(?![a-z])|\\$(?!\\S))?` +
    `|(${CHARACTER})(?=(${CHARACTER})|)` +
    '|\\p{Emoji_Presentation}|\\p{Extended_Pictographic}(?=\\ufe0f)|(?<!\\S)[-+*/<>=!&|^%~?:@#.]{2,3}(?!\\S)',
  'gu',
);
const WORD_BREAK = /[-‐‑]|(?<!\d)\.|\.(?!\d)/;
const PART_BREAK =
  /[_'’,\u00ad\u200c]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d+\.\d)|(?<=^\p{L}{3,})(?=\d+$)|(?<=^\d+)(?=\p{L}{2,}$)/u;
const ELISION =
  /^(?:[cdjlmnst]|(?:jus|lors|puis|quoi)?qu|(?:de|da|ne|su|a|que)ll|un|quest)['’](?!s$)(?=\p{L})/iu;
const PLAIN = /^(?:[A-Za-z][a-z]*|[A-Z]+|\d+)$/;

const hasLetter = (form: string): boolean => /[\p{L}\p{N}]/u.test(form);

type Emit = (form: string, start: number, position: number, level: Level) => void;

function scan(text: string, emit: Emit): void {
  let position = 0;
  let characterEnd = -1;
  let cutAt = -1;

  function word(whole: string, at: number, sigil: string, suffix: string): void {
    if (whole.length > MAX_WORD_LENGTH || at === cutAt) return;
    if (PLAIN.test(whole)) emit(sigil + whole + suffix, at - sigil.length, position++, WORD);
    else if (hasLetter(whole)) wordWithParts(whole, at, sigil, suffix);
  }

  function wordWithParts(whole: string, at: number, sigil: string, suffix: string): void {
    const start = at + (ELISION.exec(whole)?.[0].length ?? 0);
    const core = whole.slice(start - at).replace(/['’]s$/i, '');
    const before = start > at ? '' : sigil;
    emit(before + core + (whole.endsWith(core) ? suffix : ''), start - before.length, position, WORD);
    const parts = core.split(/^(?:[a-z_]+|[A-Z_]+)$/.test(core) ? '_' : PART_BREAK).filter(Boolean);
    let from = 0;
    for (const part of parts.length > 1 ? parts : []) {
      from = core.indexOf(part, from);
      if (part.length > 1) emit(part, start + from, position, PART);
      from += part.length;
    }
    position++;
  }

  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) break;
    const { 0: all, 1: sigil = '', 2: name, 3: suffix = '', 4: character, 5: following, index } = match;
    at = index + all.length;
    if (character) {
      // The last of a run begins no pair, and is kept so that it can be found alone.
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
          emit(all.replace(/['’]s$/i, ''), index, position, NAME);
        }
        words.forEach((each, i) => {
          word(each, start, '', i === words.length - 1 ? suffix : '');
          start += each.length + 1;
        });
      } else word(name, start, sigil, suffix);
      if (name.length > RUN) cutAt = at;
    }
  }
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  scan(text, (form, start, position, level) => tokens.push({ form, start, position, level }));
  return tokens;
}
