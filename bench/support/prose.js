const COMMONEST = `the of and to a in is that for it as with on be by this are or from at not an which
  can if you will have all one when but has its more was use also other each`.split(/\s+/);
const ONSETS = 'b c c d d f g h l l m m n n p p r r s s t t v w br ch cl cr gr pl pr sh sp st th tr'.split(
  ' ',
);
const VOWELS = 'a a a e e e e i i i o o u ea io ou y'.split(' ');
const CODAS = 'd l m n n r s t t ck ct ll nd ng nt rt ss st'.split(' ');
const ENDINGS = 's s ed ing er ly ation ment'.split(' ');

/** A word's frequency falls as 1 / rank up to this rank, and as 1 / rank^1.8 beyond it, without end. */
const CORE_WORDS = 8000;
const TAIL_EXPONENT = 1.8;
const OFFSET = 0.7;
const CORE_MASS = Math.log(CORE_WORDS / OFFSET);
const TAIL_MASS = 1 / (TAIL_EXPONENT - 1);

/** The share of a page's words that repeat an earlier one, which gives the page a topic. */
const REPEATS = 0.3;

/** Gives numbers above 0 and below 1, the same ones for the same seed. */
export function seeded(seed) {
  const mix = (value) => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let state = mix(seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) + 0.5) / 2 ** 32;
  };
}

const pick = (items, random) => items[Math.floor(random() * items.length)];

function drawRank(random) {
  const mass = random() * (CORE_MASS + TAIL_MASS);
  if (mass < CORE_MASS) return Math.floor(OFFSET * Math.exp(mass) - OFFSET);
  return Math.floor(CORE_WORDS * (1 - (mass - CORE_MASS) / TAIL_MASS) ** -TAIL_MASS);
}

/** Makes up a word that could be English. Rarer words are longer. */
function spell(rank) {
  const random = seeded(~rank);
  const syllables = Math.min(4, Math.floor(0.4 + Math.log10(rank) * 0.4 + random()));
  let word = random() < 0.2 ? pick(VOWELS, random) : '';
  for (let count = 0; count < syllables; count++) word += pick(ONSETS, random) + pick(VOWELS, random);
  return word + pick(CODAS, random) + (random() < 0.35 ? pick(ENDINGS, random) : '');
}

const spellings = new Map(COMMONEST.entries());

/** The words of one page. */
export function drawWords(count, random) {
  const words = [];
  while (words.length < count) {
    if (words.length > 20 && random() < REPEATS) {
      words.push(pick(words, random));
      continue;
    }
    const rank = drawRank(random);
    if (!spellings.has(rank)) spellings.set(rank, spell(rank));
    words.push(spellings.get(rank));
  }
  return words;
}

/** Two to five of a page's words, the commonest ones left out. */
export function drawHeading(words, random) {
  const length = 2 + Math.floor(random() * 4);
  const drawn = Array.from({ length: 40 }, () => pick(words, random));
  return [...new Set(drawn.filter((word) => !COMMONEST.includes(word)))].slice(0, length).join(' ');
}

/** Sets words as HTML: sentences of 15, paragraphs of 60 and, under a heading each, sections of 180. */
export function toSections(words, random) {
  const parts = [];
  for (let start = 0; start < words.length; start += 15) {
    if (start > 0 && start % 180 === 0) {
      parts.push(`<h2 id="part-${start / 180}">${drawHeading(words, random)}</h2>`);
    }
    const sentence = words.slice(start, start + 15).join(' ');
    parts.push(`${start % 60 === 0 ? '<p>' : ''}${sentence[0].toUpperCase()}${sentence.slice(1)}.`);
  }
  return parts.join('\n');
}

export const toPage = (title, content) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
<nav><a href="/">Home</a></nav><main><h1>${title}</h1>\n${content}</main>`;
