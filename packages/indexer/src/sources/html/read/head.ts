import { decodeHTML } from 'entities';
import { Attr, type Attributes } from '../parse/attributes.js';
import { readFactor } from './overrides.js';
import { cleanValue } from './text.js';

/** A refresh after this many seconds is a timeout on a real page, not a redirect. */
const LONGEST_REDIRECT = 30;

export const languageOf = (attributes: Attributes) =>
  attributes.get('lang') || attributes.get('xml:lang') || '';

/** What a page says about itself in `<meta>`, `<link>`, `<title>` and JSON-LD. */
export class Head {
  title = '';
  language = '';
  /** The `lang` of `<main>`, and of each outermost `<article>` by its number. */
  mainLanguage = '';
  readonly articleLanguages = [''];
  canonical = '';
  /** The address that relative ones start from, if the page names one. */
  base = '';
  /** How a full link to this site starts, such as `https://example.org/`, by each address that the page gives itself. */
  readonly origins: string[] = [];
  /** The site's own path, where the address of the search element's script gives it away. */
  sitePath = '';
  redirects = false;
  /** How many robots meta tags say `noindex`. */
  noindex = 0;
  boost = 1;
  readonly linkedData: string[] = [];
  private reading: 'title' | 'data' | undefined;
  private readonly metas = new Map<string, string[]>();

  /** The first of these meta tags that has a value. */
  first(...names: string[]): string {
    for (const name of names) {
      const value = this.metas.has(name) && this.all(name)[0];
      if (value) return value;
    }
    return '';
  }

  all(name: string): string[] {
    return this.metas.get(name)?.map(cleanValue).filter(Boolean) ?? [];
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'meta') this.readMeta(attributes);
    else if (name === 'link') {
      if (!this.canonical && /\bcanonical\b/i.test(attributes.value(Attr.Rel))) {
        this.canonical = attributes.value(Attr.Href).trim();
        this.noteOrigin(this.canonical);
      }
    } else if (name === 'base' && !this.base) {
      this.base = attributes.value(Attr.Href).trim();
      this.noteOrigin(this.base);
    } else if (name === 'script') this.readScript(attributes);
    else if (name === 'title') this.reading = this.title ? undefined : 'title';
    else if (name === 'html' || name === 'body') {
      this.language ||= languageOf(attributes);
    }
  }

  /** Takes the undecoded text of a `<title>` or `<script>`. */
  write(source: string): void {
    if (this.reading === 'title') this.title = cleanValue(decodeHTML(source));
    else if (this.reading === 'data') this.linkedData.push(source);
  }

  close(): void {
    this.reading = undefined;
  }

  private noteOrigin(address: string): void {
    const origin = /^(?:https?:)?\/\/[^/?#]+/i.exec(address);
    if (origin) this.origins.push(`${origin[0]}/`);
  }

  private readScript(attributes: Attributes): void {
    if (attributes.get('type') === 'application/ld+json') this.reading = 'data';
    const source = attributes.get('src') ?? '';
    if (source.endsWith('/sitesift/site-search.js') && /^\/[^/]/.test(source)) {
      this.sitePath = source.slice(0, source.lastIndexOf('/sitesift/'));
    }
  }

  private readMeta(attributes: Attributes): void {
    const content = attributes.get('content');
    if (!content) return;
    const name = attributes.value(Attr.Name) || attributes.get('http-equiv') || attributes.get('itemprop');
    this.add(name?.trim().toLowerCase(), content);
    this.add(attributes.get('property')?.trim().toLowerCase(), content);
  }

  private add(name: string | undefined, content: string): void {
    if (name === 'robots') {
      if (/(?:^|[,;\s])(?:noindex|none)(?:$|[,;\s])/i.test(content.replace(/:\s+/g, ':'))) this.noindex++;
    } else if (name === 'refresh') {
      const delay = /^(\d[\d.]*)[;,\s]+(?:url\s*=\s*)?[^;,\s]/i.exec(content.trim());
      this.redirects ||= delay !== null && Number.parseFloat(delay[1]) <= LONGEST_REDIRECT;
    } else if (name === 'search-boost') {
      if (content.trim()) this.boost = readFactor(content, 'the search-boost meta tag');
    } else if (name) {
      const values = this.metas.get(name);
      if (values) values.push(content);
      else this.metas.set(name, [content]);
      if (name === 'og:url' && !values) this.noteOrigin(content.trim());
    }
  }
}
