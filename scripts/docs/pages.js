import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { root } from '../setup.js';

const plainText = (tokens) =>
  tokens.map((token) => (token.tokens ? plainText(token.tokens) : (token.text ?? ''))).join('');

/** Where a relative link leads, as a path from the project's root. */
function follow(href, source) {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return undefined;
  const [path, anchor] = href.split('#').map(decodeURIComponent);
  return { path: path ? posix.join(posix.dirname(source), path) : source, anchor };
}

/** Parses a page. Its headings get GitHub's `id`s, and its relative links and images a `target`. */
function readPage(source) {
  const tokens = marked.lexer(readFileSync(join(root, source), 'utf8'));
  const slugger = new Slugger();
  const headings = [];
  const links = [];
  marked.walkTokens(tokens, (token) => {
    if (token.type === 'heading') {
      token.title = plainText(token.tokens);
      token.id = slugger.slug(token.title);
      headings.push(token);
    } else if (token.type === 'link' || token.type === 'image') {
      token.target = follow(token.href, source);
      if (token.target) links.push(token);
    }
  });
  const output = source === 'README.md' ? 'index.html' : `${posix.basename(source, '.md')}.html`;
  return { source, output, title: headings[0].title, tokens, headings, links };
}

/** The README, then the pages of docs/ in the order in which the README last links to them. */
export function readPages() {
  const home = readPage('README.md');
  const rank = ({ source }) => home.links.findLastIndex(({ target }) => target.path === source);
  const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return [home, ...names.map((name) => readPage(`docs/${name}`)).sort((a, b) => rank(a) - rank(b))];
}
