interface TrustedTypes {
  createPolicy(name: string, rules: { createHTML(html: string): string }): typeof rules;
}

const ICON =
  '<svg part=icon width=16 height=16 fill=none stroke=currentcolor><path d=M15,15,11,11A1,1,0,1,0,3,3,1,1,0,1,0,11,11></svg>';

const HTML =
  `<slot name=trigger><button part=trigger aria-haspopup=dialog>${ICON}` +
  '<span part=label></span><small part=shortcut></small></button></slot>' +
  '<dialog part=dialog closedby=any></dialog>' +
  `<div part=box><div part=field>${ICON}<input part=input role=combobox aria-expanded=false>` +
  '<small part=spinner></small><small part=error role=alert hidden><button part=retry>';

/** The element at rest. A page may require Trusted Types; this markup is fixed, so it can be vouched for. */
export const MARKUP =
  (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes
    ?.createPolicy('sitesift', { createHTML: (html) => html })
    .createHTML(HTML) || HTML;
