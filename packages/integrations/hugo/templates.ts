/** Hugo renders it once for each language. `shapes.ts` reads what it writes; its opt-outs are those of `verdictOf`. */
export const OUTPUT_TEMPLATE = `{{- /*
  Lists this language's pages for "sitesift hugo". A page opts out with "search: false", or a theme's key for it.
  To search or filter by more front matter, add a key to $entry and name it in the "fields" option.
*/ -}}
{{- $pages := slice -}}
{{- range site.Pages -}}
  {{- $params := .Params -}}
  {{- $optedOut := and (reflect.IsMap $params.search) $params.search.exclude -}}
  {{- range slice "search" "pagefind" -}}
    {{- if in (slice "false" "no" "off") (lower (printf "%v" (index $params .))) }}{{ $optedOut = true }}{{ end -}}
  {{- end -}}
  {{- range slice "searchhidden" "excludesearch" "exclude_search" "excludefromsearch" "noindex" -}}
    {{- if in (slice "true" "yes" "on") (lower (printf "%v" (index $params .))) }}{{ $optedOut = true }}{{ end -}}
  {{- end -}}
  {{- if and .Permalink (or .IsPage .Content) (not $optedOut) -}}
    {{- $breadcrumb := slice -}}
    {{- range .Ancestors.Reverse -}}
      {{- if not .IsHome }}{{ $breadcrumb = $breadcrumb | append .LinkTitle }}{{ end -}}
    {{- end -}}
    {{- $entry := dict
      "url" .Permalink
      "title" .Title
      "description" .Description
      "tags" .Params.tags
      "keywords" .Params.keywords
      "categories" .Params.categories
      "section" .Section
      "breadcrumb" $breadcrumb
      "date" .Date
      "boost" .Params.boost
      "content" .Plain
    -}}
    {{- $pages = $pages | append $entry -}}
  {{- end -}}
{{- end -}}
{{- dict "baseURL" site.BaseURL "language" (string site.Language) "pages" $pages | jsonify -}}
`;

export const PARTIAL = `{{- /*
  The search box. Its attributes are listed in Sitesift's documentation of the element.
  The blank svg holds its place until the script has run. Unlike a style, it passes any content security policy.
*/ -}}
<script type="module" src="{{ relURL "sitesift/site-search.js" }}"></script>
<site-search><svg width="100%" height="2.5em" display="block" aria-hidden="true"></svg></site-search>
`;
