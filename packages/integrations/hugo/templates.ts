/** The Go templates that Sitesift gives to Hugo. They run on Hugo 0.109 and later. */

import { foldKey, OPT_OUTS } from '../../indexer/src/face/data.js';

/** The arguments of a Go template's `dict`, from each key that can opt out to the values with which it does. */
function optOutRules(except: string[]): string {
  const rules = new Map<string, string[]>();
  for (const { keys, value } of OPT_OUTS) {
    for (const key of keys.filter((name) => !except.includes(name)).map(foldKey)) {
      rules.set(key, [...(rules.get(key) ?? []), value]);
    }
  }
  return [...rules].map(([key, values]) => `    "${key}" \`${values.join('|')}\``).join('\n');
}

/**
 * Defines the partials `<prefix>-opts-out` and `<prefix>-root`, which the search box and the questions put to
 * Hugo both need. `fields` are the keys that the owner has made plain data.
 */
export const helpers = (prefix: string, fields: string[] = []) => `\
{{- /* The folder of a site's role and version, such as "member/v1/". It is empty where there is one of each. */ -}}
{{- define "partials/${prefix}-root.html" -}}
  {{- $root := "" -}}
  {{- if ge hugo.Version "0.153.0" -}}
    {{- range slice .Role .Version -}}
      {{- $folder := printf "%s%s/" $root (urlize .Name) -}}
      {{- if or (not .IsDefault) (hasPrefix $.Home.Permalink (absURL $folder)) }}{{ $root = $folder }}{{ end -}}
    {{- end -}}
  {{- end -}}
  {{- return $root -}}
{{- end -}}

{{- /* Whether the front matter in .params keeps a page out of search. .path leads to a nested table. */ -}}
{{- define "partials/${prefix}-opts-out.html" -}}
  {{- $rules := partialCached "${prefix}-rules.html" . -}}
  {{- $optsOut := false -}}
  {{- range $key, $value := .params -}}
    {{- $path := print $.path (replaceRE \`[-_ ]\` "" (lower $key)) -}}
    {{- if reflect.IsMap $value -}}
      {{- $inner := cond (in (slice "params" "extra") $path) "" (print $path ".") -}}
      {{- $optsOut = or $optsOut (partial "${prefix}-opts-out.html" (dict "params" $value "path" $inner)) -}}
    {{- else -}}
      {{- with index $rules $path -}}
        {{- if findRE . (trim (lower (printf "%v" $value)) "[] ") }}{{ $optsOut = true }}{{ end -}}
      {{- end -}}
    {{- end -}}
  {{- end -}}
  {{- return $optsOut -}}
{{- end -}}

{{- /* Each key that can opt out, in lower case and without "-" or "_", and the values with which it does. */ -}}
{{- define "partials/${prefix}-rules.html" -}}
  {{- return dict
${optOutRules(fields)}
  -}}
{{- end -}}
`;

/** What `--init` writes. `listing/read.ts` reads the JSON that it publishes. */
export const PARTIAL = `\
{{- /*
  The search box. Its attributes are listed in Sitesift's documentation of the element.
  The blank svg holds its place until the script has run. Unlike a style, it passes any content security policy.
*/ -}}
{{- $json := partial "sitesift-path.html" site -}}
{{- $_ := partialCached "sitesift-publish.html" $json $json -}}
<script type="module" src="{{ relURL (print (partial "sitesift-root.html" site) "sitesift/site-search.js") }}"></script>
<site-search><svg width="100%" height="2.5em" display="block" aria-hidden="true"></svg></site-search>

{{- /*
  What "sitesift hugo" is told about a page. It reads the text from the built page.
  To search or filter by more front matter, add a key here and name it in the "fields" option.
*/ -}}
{{- define "partials/sitesift-entry.html" -}}
  {{- $breadcrumb := slice -}}
  {{- range .Ancestors.Reverse -}}
    {{- if not .IsHome }}{{ $breadcrumb = $breadcrumb | append .LinkTitle }}{{ end -}}
  {{- end -}}
  {{- if and .IsSection (not $breadcrumb) }}{{ $breadcrumb = slice .LinkTitle }}{{ end -}}
  {{- $file := "" }}{{ with .File }}{{ $file = .Path }}{{ end -}}
  {{- return dict
    "url" .Permalink
    "externalUrl" .Params.externalUrl
    "title" .Title
    "description" .Description
    "tags" .Params.tags
    "keywords" .Params.keywords
    "categories" .Params.categories
    "section" .Section
    "breadcrumb" $breadcrumb
    "date" .Date
    "boost" .Params.boost
    "draft" .Draft
    "file" $file
    "hasContent" (partial "sitesift-has-content.html" .)
    "hasChildren" (gt (len .Pages) 0)
    "layout" (or .Layout .Params.type)
  -}}
{{- end -}}

{{- /* The JSON of this language. Pages that are left out appear only as hashes of their URLs. */ -}}
{{- define "partials/sitesift-json.html" -}}
  {{- $found := newScratch -}}
  {{- range union site.Pages (partial "sitesift-below.html" site.Home) -}}
    {{- if partial "sitesift-opts-out.html" (dict "params" .Params "path" "") -}}
      {{- $found.SetInMap "optedOut" .Permalink (sha256 .Permalink) -}}
    {{- else if and (in (slice "taxonomy" "term") .Kind) (not (partial "sitesift-has-content.html" .)) -}}
      {{- $found.SetInMap "lists" .Permalink (sha256 .Permalink) -}}
    {{- else if or .Permalink .Params.externalUrl -}}
      {{- $entry := partial "sitesift-entry.html" . -}}
      {{- $found.SetInMap "pages" (print .Permalink " " $entry.file) $entry -}}
    {{- end -}}
  {{- end -}}
  {{- $sites := slice -}}
  {{- if ge hugo.Version "0.156.0" }}{{ $sites = hugo.Sites }}{{ else }}{{ $sites = site.Sites }}{{ end -}}
  {{- $files := slice -}}
  {{- range $sites }}{{ $files = $files | append (partial "sitesift-path.html" .) }}{{ end -}}
  {{- return jsonify (dict
    "baseURL" site.BaseURL
    "language" (string site.Language)
    "root" (partial "sitesift-root.html" site)
    "path" (partial "sitesift-path.html" site)
    "paths" $files
    "optedOut" ($found.GetSortedMapValues "optedOut")
    "lists" ($found.GetSortedMapValues "lists")
    "pages" (or ($found.GetSortedMapValues "pages") slice)
  ) -}}
{{- end -}}

{{- /* For a file that has only front matter, an old Hugo gives that as its content. */ -}}
{{- define "partials/sitesift-has-content.html" -}}
  {{- return not (findRE \`(?s)^\\s*(---.*\\n---|\\+\\+\\+.*\\n\\+\\+\\+|\\{\\s*".*\\})?\\s*$\` .RawContent 1) -}}
{{- end -}}

{{- /* The pages below a section. Unlike site.Pages, they include those with "build.list: local". */ -}}
{{- define "partials/sitesift-below.html" -}}
  {{- $pages := .Pages -}}
  {{- range where .Pages "Kind" "section" }}{{ $pages = union $pages (partial "sitesift-below.html" .) }}{{ end -}}
  {{- return $pages -}}
{{- end -}}

{{- /* Where a site's JSON is published. */ -}}
{{- define "partials/sitesift-path.html" -}}
  {{- return strings.TrimPrefix "/" (path.Join (partial "sitesift-root.html" .) .LanguagePrefix "sitesift.json") -}}
{{- end -}}

{{- /* An output format named "sitesift" writes the same file, and then has the last word. */ -}}
{{- define "partials/sitesift-publish.html" -}}
  {{- if not (site.Home.OutputFormats.Get "sitesift") -}}
    {{- $json := partial "sitesift-json.html" . -}}
    {{- /*
      Since 0.123 a running Hugo publishes no text twice, and would miss an undo. So each change gets its time.
      A single build has no change. Before 0.139 only pages have a store, which an edit to the page empties.
    */ -}}
    {{- if ge hugo.Version "0.123.0" -}}
      {{- $store := site.Home.Store -}}
      {{- if ge hugo.Version "0.139.0" }}{{ $store = site.Store }}{{ end -}}
      {{- $last := $store.Get "sitesift-json" -}}
      {{- if and (ne $json $last) (or $last hugo.IsServer) }}{{ $store.Set "sitesift-time" now.UnixMilli }}{{ end -}}
      {{- $store.Set "sitesift-json" $json -}}
      {{- with $store.Get "sitesift-time" -}}
        {{- $json = printf \`%s,"changed":%d}\` (strings.TrimSuffix "}" $json) . -}}
      {{- end -}}
    {{- end -}}
    {{- (resources.FromString . $json).Publish -}}
  {{- end -}}
{{- end -}}

${helpers('sitesift')}`;

/** For a site whose config names a "sitesift" output format, and which has no template for it. */
export const OUTPUT_TEMPLATE = '{{- partial "sitesift-json.html" . -}}\n';
