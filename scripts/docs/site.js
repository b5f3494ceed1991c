import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Parser, Renderer } from 'marked';
import { bundledLanguages, createHighlighter } from 'shiki';
import { root } from '../setup.js';
import { layOut } from './layout.js';
import { readPages } from './pages.js';

const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' };

const isImage = (path) => /\.(png|svg|jpe?g|webp|gif)$/.test(path);

class PageRenderer extends Renderer {
  constructor(pages, highlighter) {
    super();
    this.pages = pages;
    this.highlighter = highlighter;
  }

  heading({ depth, id, tokens }) {
    return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  }

  code({ text, lang }) {
    const isKnown = this.highlighter.getLoadedLanguages().includes(lang);
    return this.highlighter.codeToHtml(text, {
      lang: isKnown ? lang : 'text',
      themes: THEMES,
      defaultColor: false,
    });
  }

  table(token) {
    return `<div class="table" tabindex="0">${super.table(token)}</div>\n`;
  }

  image(token) {
    return super.image(token.target ? { ...token, href: posix.basename(token.target.path) } : token);
  }

  link(token) {
    if (!token.target) return super.link(token);
    const { path, anchor } = token.target;
    const page = this.pages.find(({ source }) => source === path);
    // The project's other files are not part of the site.
    if (!page) return this.parser.parseInline(token.tokens);
    return super.link({ ...token, href: page.output + (anchor ? `#${anchor}` : '') });
  }
}

/** Writes the pages, their images and the stylesheet into `out`. */
export async function writeSite(out) {
  const pages = readPages();
  const used = new Set(pages.flatMap(({ tokens }) => tokens.map((token) => token.lang)));
  const langs = Object.keys(bundledLanguages).filter((lang) => used.has(lang));
  const highlighter = await createHighlighter({ langs, themes: Object.values(THEMES) });
  const renderer = new PageRenderer(pages, highlighter);

  mkdirSync(out, { recursive: true });
  copyFileSync(new URL('style.css', import.meta.url), join(out, 'style.css'));
  for (const page of pages) {
    writeFileSync(join(out, page.output), layOut(page, pages, Parser.parse(page.tokens, { renderer })));
    for (const path of page.links.map(({ target }) => target.path).filter(isImage)) {
      copyFileSync(join(root, path), join(out, posix.basename(path)));
    }
  }
  highlighter.dispose();
}
