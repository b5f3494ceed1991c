/** Under a dev server or a watch, a warning is given once for as long as it holds. */
export class KnownWarnings<Warning> {
  private known = new Set<string>();
  private ofBundle: Warning[] = [];

  /** Warnings with the same key count as one. */
  constructor(private readonly keyOf: (warning: Warning) => string) {}

  /** Takes an integration's own warnings, and gives those that are new. The indexer's hold until the next bundle. */
  update(own: Warning[], ofBundle = this.ofBundle): Warning[] {
    const all = [...own, ...ofBundle];
    const fresh = all.filter((warning) => !this.known.has(this.keyOf(warning)));
    this.known = new Set(all.map(this.keyOf));
    this.ofBundle = ofBundle;
    return fresh;
  }
}
