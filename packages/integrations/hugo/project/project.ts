/** What only the project can tell about a theme's listing, which knows nothing of `search: false`. */
import { realpathSync } from 'node:fs';
import { BuildError, type Options, type Problem } from '../../../indexer/src/index.js';
import { askMounts, type Mount, NoAnswer } from './ask.js';
import { Content, type ContentPage, unread } from './content.js';
import { HugoFlags } from './flags.js';
import { unreadConfigs } from './other-configs.js';
import { askPages, type KnownPage } from './probe.js';

export interface Answer {
  /** Every page, from Hugo. */
  known?: KnownPage[];
  /** Where Hugo gave no answer: the pages that opt out, by our own reading of the content. */
  guessed?: ContentPage[];
  warnings: Problem[];
}

export interface ProjectSettings {
  /** Absent when we do not know how Hugo was run. */
  flags?: HugoFlags;
  fields: Options['fields'];
  /** It will be asked again after each edit. */
  isLive?: boolean;
}

export class Project {
  private readonly dir: string;
  private readonly flags: HugoFlags;
  private readonly content: Content;
  private modules?: Mount[][];
  private last?: { about: string; answer: Answer };

  constructor(
    dir: string,
    private readonly settings: ProjectSettings,
  ) {
    // Hugo names files by their real paths.
    this.dir = realpathSync(dir);
    this.flags = settings.flags ?? new HugoFlags();
    this.content = new Content(this.dir, settings.fields);
  }

  /** Hugo reads the whole site to answer, so the last answer stands until front matter or a config changes. */
  async answer(): Promise<Answer> {
    try {
      this.modules ??= await askMounts(this.dir, this.flags);
      const about = this.settings.isLive ? await this.content.signature(this.modules.flat()) : '';
      if (this.last?.about === about) return this.last.answer;
      if (this.last) this.modules = await askMounts(this.dir, this.flags);
      const fields = Object.keys(this.settings.fields ?? {});
      const known = await askPages(this.dir, this.flags, this.modules, fields);
      const warnings = this.settings.flags ? [] : await unreadConfigs(this.dir);
      this.last = { about, answer: { known, warnings } };
      return this.last.answer;
    } catch (error) {
      if (error instanceof NoAnswer) return this.guess(error);
      throw error;
    }
  }

  private async guess({ message, isHugoMissing }: NoAnswer): Promise<Answer> {
    const warnings = await unreadConfigs(this.dir);
    try {
      const { pages, hasTargets } = await this.content.optedOut(this.modules?.flat(), warnings);
      // Front matter we can read as well as Hugo does. Which pages a cascade's target takes in, we may not.
      if (!isHugoMissing || hasTargets) {
        const why = isHugoMissing ? 'there is no "hugo" on PATH' : message;
        const cause = `Hugo could not be asked which pages opt out of search (${why}). Their front matter was read instead, which may miss some. The partial from "sitesift hugo --init" needs no asking`;
        warnings.unshift({ file: this.dir, cause });
      }
      return { guessed: pages, warnings };
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return { warnings: [...warnings, ...unread(error)] };
    }
  }
}
