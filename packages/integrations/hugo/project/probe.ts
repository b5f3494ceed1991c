/**
 * Asks Hugo which pages opt out of search. No Hugo command prints a page's parameters, so the site is built
 * in memory with every layout replaced by one that only logs a line about its page. That is fast, as no
 * content is rendered, and it is Hugo that applies cascades, mounts, permalinks and content adapters.
 */
import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { helpers } from '../templates.js';
import { ask, type Mount, NoAnswer, withScratch } from './ask.js';
import { HugoFlags } from './flags.js';

/** What Hugo says of one page. */
export interface KnownPage {
  /** Relative to the site's base, with a leading slash. */
  url: string;
  externalUrl: string;
  /** Its content file, if it has one. */
  file: string;
  /** The name of its language if that has a host of its own. */
  host: string;
  /** The folder of its role and version. */
  root: string;
  optsOut: boolean;
  /** A draft, or dated in the future, or expired: Hugo builds it only when told to. */
  isOptional: boolean;
  /** False under `build.render: link`, which gives a page a URL and no file. */
  isRendered: boolean;
}

/** Stands in for `baseURL`, so that a language's own can be told from the site's. */
const ORIGIN = 'https://sitesift.invalid/';
const MARK = 'sitesift-page ';

/** Layouts in these folders are kept: Hugo needs shortcodes to parse content, and adapters may call partials. */
const NOT_FOR_PAGES = /(^|\/)(_?partials|_?shortcodes|_markup)\//;
/** These cover the pages that have no layout, and Hugo's built-in feed, which would render their content. */
const FALLBACKS = ['_default/single.html', '_default/list.html', '_default/rss.xml'];
const STUB = '{{- partial "sitesift-probe.html" . -}}';

const probePartial = (fields: string[]) => `
{{- partial "sitesift-probe-log.html" (dict "page" . "isRendered" true) -}}
{{- partialCached "sitesift-probe-all.html" . (partial "sitesift-probe-root.html" site) (string site.Language) -}}

{{- define "partials/sitesift-probe-all.html" -}}
  {{- range site.Pages }}{{ partial "sitesift-probe-log.html" (dict "page" . "isRendered" false) }}{{ end -}}
{{- end -}}

{{- define "partials/sitesift-probe-log.html" -}}
  {{- with .page -}}
    {{- $base := absURL "" -}}
    {{- $file := "" }}{{ with .File }}{{ $file = .Filename }}{{ end -}}
    {{- warnf "${MARK}%s" (jsonify (dict
      "url" (cond (eq .Permalink "") "" (print "/" (strings.TrimPrefix $base .Permalink)))
      "externalUrl" (string (or .Params.externalUrl ""))
      "file" $file
      "host" (cond (eq $base "${ORIGIN}") "" (string site.Language))
      "root" (partialCached "sitesift-probe-root.html" site site.Home.Permalink)
      "optsOut" (partial "sitesift-probe-opts-out.html" (dict "params" .Params "path" ""))
      "isOptional" (or .Draft (.PublishDate.After now) (and (not .ExpiryDate.IsZero) (.ExpiryDate.Before now)))
      "isRendered" $.isRendered
    )) -}}
  {{- end -}}
{{- end -}}

${helpers('sitesift-probe', fields)}`;

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The paths inside `layouts/` of the files that a mount puts there. */
function layoutsOf({ source, target }: Mount): string[] {
  if (!/^layouts(\/|$)/.test(target) || !existsSync(source)) return [];
  const inside = statSync(source).isFile()
    ? ['']
    : readdirSync(source, { recursive: true, encoding: 'utf8' });
  return inside
    .filter((path) => statSync(join(source, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => posix.join(target, path.replaceAll('\\', '/')).slice('layouts/'.length));
}

/** Writes the stand-in layouts, and a copy of the config folder that mounts them over the project's own. */
function prepare(scratch: string, project: string, flags: HugoFlags, modules: Mount[][], fields: string[]) {
  const [layouts, empty, config] = ['layouts', 'static', 'config'].map((name) => join(scratch, name));
  const paths = [...modules.flat().flatMap(layoutsOf), ...FALLBACKS];
  for (const path of paths) if (!NOT_FOR_PAGES.test(path)) write(join(layouts, path), STUB);
  write(join(layouts, 'partials/sitesift-probe.html'), probePartial(fields));
  mkdirSync(empty);

  const own = flags.configDir(project);
  if (existsSync(own)) cpSync(own, config, { recursive: true, dereference: true });
  const mounts = [
    { source: layouts, target: 'layouts' },
    { source: empty, target: 'static' },
    ...modules[0].filter(({ target }) => !/^static(\/|$)/.test(target)),
  ];
  const settings = {
    module: { mounts },
    // Otherwise Hugo would overwrite hugo_stats.json, which a site's CSS may be built from.
    build: { writeStats: false, buildStats: { enable: false } },
    enableGitInfo: false,
    panicOnWarning: false,
  };
  // Of the files in an environment's folder, the last in the alphabet wins.
  const withoutNulls = (_key: string, value: unknown) => value ?? undefined;
  write(join(config, flags.environment, 'zzz/config.json'), JSON.stringify(settings, withoutNulls));
  return new HugoFlags([...flags.words, '--configDir', config]);
}

/** Every page of the project, drafts included. `fields` are the keys that the owner has made plain data. */
export function askPages(project: string, flags: HugoFlags, modules: Mount[][], fields: string[]) {
  return withScratch(async (scratch): Promise<KnownPage[]> => {
    const probing = prepare(scratch, project, flags, modules, fields);
    const args = ['--renderToMemory', '--buildDrafts', '--buildFuture', '--buildExpired'];
    const env = { HUGO_BASEURL: ORIGIN, HUGO_PUBLISHDIR: join(scratch, 'public') };
    const output = await ask(project, probing, args, env);
    const pages = new Map<string, KnownPage>();
    for (const [, json] of output.matchAll(new RegExp(`${MARK}(\\{.*\\})`, 'g'))) {
      const page: KnownPage = JSON.parse(json);
      const key = JSON.stringify([page.host, page.url, page.file]);
      // A page is logged once from the list of all pages, and once more if it is rendered.
      if (!pages.get(key)?.isRendered) pages.set(key, page);
    }
    if (pages.size === 0) throw new NoAnswer('it rendered no pages');
    return [...pages.values()];
  });
}
