/**
 * Words that point at a link and say nothing of where it leads. On a site of any size such a text gives itself
 * away, in any language, by leading to many pages. This list is for the site that says "here" only once.
 */
const POINTING_WORDS = new Set(
  `a above and article back below click continue details find for full go here info information it learn link more
  next on one out page post prev previous read reading see that the there this to up view
  diese diesem dieser erfahren hier klicken lesen mehr seite weiter weiterlesen zurück
  ce cette cliquez en ici la lien lire plus précédent savoir suite suivant
  anterior aqui aquí clic clique enlace esta este haz leer leia mais más página saiba siguiente ver
  clicca di leggi più questa questo qui klik lees meer verder kliknij tutaj więcej zde více här her mer läs
  далее здесь подробнее ссылка тут こちら ここ 詳細 这里 這裡 此处 更多 여기 هنا כאן यहाँ buraya burada`.split(
    /\s+/,
  ),
);

/** Whether a link's text names nothing: it is empty, only points, or is an address or a number. */
export function isVague(text: string): boolean {
  if (/^(?:https?:\/\/|www\.|\/)\S*$/i.test(text)) return true;
  return (text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []).every((word) => POINTING_WORDS.has(word));
}
