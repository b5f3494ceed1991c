/** The parts of Eleventy that the plugin uses. Eleventy ships no types for them. */
import type { EventEmitter } from 'node:events';

export type Data = Record<string, unknown>;

/** One page's data cascade, computed data included. */
export interface Cascade extends Data {
  page: { url: string | false; inputPath: string; outputPath: string | false; date: Date; lang?: string };
  collections?: Data;
  pagination?: { alias?: string };
}

/** A collection item's `template`. It is not documented, though Eleventy keeps it since sites rely on it. */
export interface Template {
  templateData: {
    getGlobalData(): Promise<Data>;
    getTemplateDirectoryData(inputPath: string): Promise<Data>;
  };
  getFrontMatterData(): Promise<{ data: Data }>;
  getLayout(name: string): { getData(): Promise<Data> };
}

export interface BuildEvent {
  directories: { input: string; output: string };
  runMode: 'build' | 'watch' | 'serve';
  outputMode: 'fs' | 'json' | 'ndjson';
}

/** `results` are the files that this build rendered. */
export type AfterEvent = BuildEvent & { results: unknown[] };

export interface ServerOptions {
  module?: string;
  /** By URL pattern. These run before any middleware, and pass a request on by returning nothing. */
  onRequest?: Record<string, (request: { url: URL }) => { headers: object; body: Buffer } | undefined>;
}

interface Events {
  /** Gives the settings in force, which `EleventyConfig` can no longer change. */
  'eleventy.config': { getConfig(): { serverOptions: ServerOptions } };
  'eleventy.before': BuildEvent;
  'eleventy.after': AfterEvent;
  /** From the URL of a copied file to its source. */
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

export interface EleventyConfig {
  pathPrefix: string;
  logger: Logger;
  events: EventEmitter;
  serverPassthroughCopyBehavior?: 'copy' | 'passthrough';
  serverOptions: ServerOptions;
  /** The templates that `addTemplate` gave, by their paths in the input folder. It is not documented. */
  virtualTemplates?: Data;
  versionCheck(range: string): void;
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => unknown): void;
  setEventEmitterMode(mode: 'parallel' | 'sequential'): void;
  addPreprocessor(name: string, formats: string, callback: (data: Cascade) => void): void;
  addTransform(name: string, callback: (this: TransformContext, content: unknown) => unknown): void;
  addWatchTarget(path: string, options: { resetConfig: boolean }): void;
}
