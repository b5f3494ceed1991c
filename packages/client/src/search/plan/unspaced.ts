/**
 * Chinese and Japanese are searched by pairs of characters, and some pairs of a query only span the seam between two
 * of its words. The six pairs of ピボットの更新 make two words:
 *
 *     ピボ ボッ ット    one word, since a run of katakana is one
 *     トの の更         seams: a page scores more with them, and matches without
 *     更新              one word
 */
import { RANKING } from '../score/constants.js';
import { type Clause, type Node, wordsOf } from './clauses.js';

const PAIR = /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ーｰ]{2}$/u;
const HAN_PAIR = /^\p{sc=Han}{2}$/u;
const KATAKANA_PAIR = /^[\p{sc=Kana}ーｰ]{2}$/u;
const NOT_HIRAGANA = /[\p{sc=Han}\p{sc=Kana}]/u;
const HAN = /\p{sc=Han}/u;

const EVERY_PAGE: Node = { kind: 'not', part: { kind: 'or', parts: [] } };

/** A pair, and those that overlap it in the query. */
interface Place {
  pair: Clause;
  before?: Clause;
  after?: Clause;
}

const overlaps = (first?: Clause, second?: Clause) =>
  !!first &&
  !!second &&
  PAIR.test(first.label) &&
  PAIR.test(second.label) &&
  first.label.endsWith([...second.label][0]);

/** The size of its postings, which tells well enough which of two pairs the site uses more. */
const useOf = ({ node }: Clause) =>
  wordsOf(node)[0].matches.reduce((sum, { postings }) => sum + postings.length, 0);

function isSeam({ pair, before, after }: Place): boolean {
  const isHanPair = (clause?: Clause): clause is Clause => !!clause && HAN_PAIR.test(clause.label);
  // Between two words in Han characters, as 置文 is in 配置文件, a pair is rarer than both its neighbours.
  if (HAN_PAIR.test(pair.label))
    return isHanPair(before) && isHanPair(after) && useOf(pair) < Math.min(useOf(before), useOf(after));
  // A closing long vowel is a matter of house style: サーバー, サーバ.
  if (KATAKANA_PAIR.test(pair.label)) {
    const isInWord = (clause?: Clause) => !!clause && KATAKANA_PAIR.test(clause.label);
    return /[ーｰ]$/.test(pair.label) && isInWord(before) && !isInWord(after);
  }
  // The rest is grammar in hiragana, or a change of script, unless no other pair holds one of its Han characters.
  const [first, second] = pair.label;
  const holdsLoneHan = (HAN.test(first) && !isHanPair(before)) || (HAN.test(second) && !after);
  return !holdsLoneHan;
}

/** Makes one clause of each word's pairs, with the seams beside it. Other clauses pass through. */
export function groupPairs(clauses: Clause[]): Clause[] {
  const words: { pairs: Clause[]; seams: Node[] }[] = [];
  // Hiragana that open a run, as in りんごの木, are a word and no grammar.
  let followsWord = false;
  clauses.forEach((pair, i) => {
    const before = overlaps(clauses[i - 1], pair) ? clauses[i - 1] : undefined;
    const after = overlaps(pair, clauses[i + 1]) ? clauses[i + 1] : undefined;
    const word = words.at(-1);
    followsWord = !!before && (followsWord || NOT_HIRAGANA.test(before.label));
    if (word && followsWord && isSeam({ pair, before, after })) {
      const bonus: Node = { kind: 'share', part: pair.node, share: RANKING.seam };
      word.seams.push({ kind: 'or', parts: [bonus, EVERY_PAGE] });
    } else if (word && before && [before, pair].every(({ label }) => KATAKANA_PAIR.test(label)))
      word.pairs.push(pair);
    else words.push({ pairs: [pair], seams: [] });
  });
  return words.map(({ pairs, seams }) => {
    // A long word says more than a short one, but not as much more as it has pairs.
    const share = 1 / Math.sqrt(pairs.length);
    const own = pairs.map(
      ({ node }): Node => (pairs.length > 1 ? { kind: 'share', part: node, share } : node),
    );
    const parts = [...own, ...seams];
    const label = pairs.map((pair, i) => pair.label.slice(i && 1)).join('');
    return { ...pairs[0], label, node: parts.length > 1 ? { kind: 'and', parts } : parts[0] };
  });
}
