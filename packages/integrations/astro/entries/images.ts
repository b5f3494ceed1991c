import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { toPlain } from '../render/plain.js';
import { baseOf, type Site } from '../site.js';

/** `./cover.png` or `~/assets/cover.png`: a path in the source folder, which no visitor can load. */
const BESIDE_THE_SOURCE = /^(\.\.?|~|@\w*)\/.*\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** A copy of fewer bytes than this may be the blur that a theme shows while the real image loads. */
const MIN_COPY_BYTES = 2000;

const isImported = (value: object): value is { src: string } =>
  'format' in value && 'src' in value && typeof value.src === 'string';

/** The dev server shows a file through its image service: `/_image?href=%2Fsrc%2Fcover.png&w=800`. */
const originalOf = (src: string) =>
  new URLSearchParams(/\/_image\/?\?(.*)/.exec(src)?.[1]).get('href') ?? src;

/** Points the images in a page's data at files that the site publishes. */
export class ImageFinder {
  private readonly listings = new Map<string, string[]>();

  constructor(private readonly site: Site) {}

  /**
   * `shown` are the images on the page. One that leads to no published file is left out of the data, so that
   * the HTML's stands instead.
   */
  resolve(data: Record<string, unknown>, shown: string[]): Record<string, unknown> {
    const base = baseOf(this.site);
    const inSite = (src: string) => (src.startsWith(base) ? src.slice(base.length - 1) : src);

    const entries = Object.entries(data).map(([key, value]) => {
      if (typeof value !== 'string' || !BESIDE_THE_SOURCE.test(value)) return [key, value];
      // A theme that imports `./cover.jpeg` by itself shows it as `/_astro/cover.Bx1_Z9k.webp`.
      const copy = shown
        .map(originalOf)
        .find((src) => posix.basename(src).startsWith(`${posix.parse(value).name}.`));
      return [key, copy && inSite(copy)];
    });
    return toPlain(Object.fromEntries(entries), (value) => {
      if (!isImported(value)) return undefined;
      const src = this.publishedAs(inSite(value.src));
      return src ? { ...value, src } : null;
    }) as Record<string, unknown>;
  }

  /**
   * Astro names the optimised copies of `/_astro/hero.Bx1.jpg` like `/_astro/hero.Bx1_Z9k.webp`, and deletes the
   * original unless a page links to it. A hit's image is small, so the lightest of these files is taken.
   */
  private publishedAs(src: string): string | undefined {
    const { dir } = this.site;
    if (dir === undefined) return src;
    // With `build.assetsPrefix`, the address starts with another origin, and the files are still in our folder.
    const { assets } = this.site.config.build;
    const folder = join(dir, assets);
    const start = src.lastIndexOf(`/${assets}/`);
    if (start < 0) return existsSync(join(dir, decodeURI(src))) ? src : undefined;

    const { dir: inner, base, name } = posix.parse(decodeURI(src.slice(start + assets.length + 2)));
    const files = this.list(join(folder, inner))
      .filter((file) => file === base || file.startsWith(`${name}_`))
      .map((file) => ({ file, bytes: statSync(join(folder, inner, file)).size }))
      .sort((a, b) => a.bytes - b.bytes);
    const chosen = files.find(({ bytes }) => bytes >= MIN_COPY_BYTES) ?? files.at(-1);
    return chosen && src.slice(0, src.lastIndexOf('/') + 1) + encodeURIComponent(chosen.file);
  }

  private list(folder: string): string[] {
    const files = this.listings.get(folder) ?? (existsSync(folder) ? readdirSync(folder).sort() : []);
    this.listings.set(folder, files);
    return files;
  }
}
