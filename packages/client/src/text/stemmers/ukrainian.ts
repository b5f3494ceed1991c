import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  [3, 'ся сь'],
  // Cases of nouns and adjectives. Folding has made ї an і.
  [
    3,
    `а е є и і о у ю я ь й ам ям ах ях ами ями ом ем єм ою ею єю ові еві єві ів ей ий ій ого ього ому ьому ої ьої
    им ім их іх ими іми ія ії ію ією іям іях іями ість>ост істю>ост`,
  ],
  // A stem may itself end like a case: "об'єм" has lost its -єм by now, so "об'єми" must too.
  [3, 'ам ом ем єм им ім ів ов'],
  // Verbs, their participles and their nouns.
  [4, 'уват юват уванн юванн ован ат ит іт ят анн енн ан ен а я у уєт уют ают аєт айт уйт уван'],
  // Sounds that change or drop out before an ending: книжка, книжці, книжок.
  [2, 'ок>к ец>к ц>к ьц>к ьк>к нн>н'],
);
