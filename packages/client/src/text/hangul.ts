/** Each consonant that can end a syllable, from U+11A8 on, as the consonant that its last keystroke begins one with. */
const AS_INITIAL = 'ᄀᄁᄉᄂᄌᄒᄃᄅᄀᄆᄇᄉᄐᄑᄒᄆᄇᄉᄉᄊᄋᄌᄎᄏᄐᄑᄒ';
/** The same consonants without their last keystroke, which leaves something only of a double one such as ㄺ. */
const KEPT = '  ᆨ ᆫᆫ  ᆯᆯᆯᆯᆯᆯᆯ  ᆸ';

/**
 * A Korean keyboard shows the next syllable's first consonant as the end of this one, until a vowel follows: on the way
 * to 장바구니 it shows 장박. Gives that reading of a form, as 장바 and ᄀ, or nothing if it does not end in a consonant.
 */
export function detachLastConsonant(form: string): [before: string, consonant: string] | undefined {
  const letters = form.normalize('NFD');
  const at = letters.charCodeAt(letters.length - 1) - 0x11a8;
  if (!AS_INITIAL[at]) return undefined;
  return [(letters.slice(0, -1) + (KEPT[at] ?? '')).trim().normalize(), AS_INITIAL[at]];
}
