/** One page's data cascade, computed data included. */
export interface Cascade extends Record<string, unknown> {
  page: { url: string | false; inputPath: string; outputPath: string | false; date: Date };
  collections?: Record<string, unknown>;
}

export interface BuildEvent {
  directories: { output: string };
  runMode: 'build' | 'watch' | 'serve';
  outputMode: 'fs' | 'json' | 'ndjson';
}

interface Events {
  'eleventy.before': BuildEvent;
  /** `results` are the files that this build wrote. */
  'eleventy.after': BuildEvent & { results: unknown[] };
  /** From a copied file's URL to its source. */
  'eleventy.passthrough': { map: Record<string, string> };
  'eleventy.reset': undefined;
}

export interface TransformContext {
  page: Cascade['page'];
  /** Set while `renderTransforms` prepares a page's content for a feed. */
  baseHref?: string;
}

export interface Logger {
  logWithOptions(entry: { message: string; type?: string; color?: string; force?: boolean }): void;
}

/** The part of Eleventy's configuration API that the plugin uses. Eleventy ships no types for it. */
export interface EleventyConfig {
  pathPrefix: string;
  logger: Logger;
  versionCheck(range: string): void;
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => unknown): void;
  addPreprocessor(name: string, formats: string, callback: (data: Cascade) => void): void;
  addTransform(name: string, callback: (this: TransformContext, content: unknown) => unknown): void;
  addWatchTarget(path: string, options: { resetConfig: boolean }): void;
}
