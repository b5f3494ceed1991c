import { hasWord, type TextBuffer } from './text.js';

/** Why an element's text is looked at when the element ends. */
export enum Watch {
  None,
  Button,
  /** A button that opens a panel. */
  Disclosure,
  Summary,
  /** A link within the page. */
  Permalink,
  /** A link whose class calls it a permalink, or that only runs a script. */
  NamedPermalink,
  Footnote,
  Icon,
}

const MARK = /^(?:[¶#§◆∞↩↑⚓🔗\p{Co} ]|\p{Variation_Selector})+$/u;
/** Outside a link, `#` and `§` are text. */
const ICON = /^ ?[¶ⓘ🔗\p{Co}]$/u;
const PERMALINK_LABEL = /^ ?(?:perma(?:nent )?link|anchor$|link$|(?:direct )?link to |section titled )/i;
const FOOTNOTE_MARK = /^ ?\[?(?:\d{1,4}|[a-z*†‡])\]?$/;
const TOGGLE_LABEL =
  /^(?:menu|more|(?:click (?:here )?to )?(?:expand|collapse|show|hide|toggle|read)(?: (?:all|more|less|details|description|code|source|menu|\d+ \w+))?)$/i;

/** Whether the text from `start` is `[1]` or a dagger. */
export function isFootnoteMark(buffer: TextBuffer, start: number): boolean {
  return buffer.length - start <= 7 && /^ ?(?:[[(]\w{1,4}[\])]|[*†‡]+)$/.test(buffer.slice(start));
}

/** Whether the text from `start` is something that a visitor operates, rather than reads. */
export function isControl(watch: Watch, buffer: TextBuffer, start: number): boolean {
  const length = buffer.length - start;
  switch (watch) {
    case Watch.Button:
      return true;
    case Watch.Disclosure:
      // The question of an accordion is content; "Menu" and "Show more" are not.
      return length <= 40 && (TOGGLE_LABEL.test(buffer.slice(start).trim()) || !hasWord(buffer.slice(start)));
    case Watch.Summary:
      return length <= 40 && TOGGLE_LABEL.test(buffer.slice(start));
    case Watch.Permalink:
      return length <= 4 && MARK.test(buffer.slice(start));
    case Watch.NamedPermalink: {
      const text = buffer.slice(start, start + Math.min(length, 40));
      return (length <= 4 && !hasWord(text)) || PERMALINK_LABEL.test(text);
    }
    case Watch.Footnote:
      return length <= 7 && FOOTNOTE_MARK.test(buffer.slice(start));
    case Watch.Icon:
      return length <= 3 && ICON.test(buffer.slice(start));
    default:
      return false;
  }
}

const TOOL_LABEL =
  /^\[?(?:run|copy|edit|source|src|top|print|(?:view|show) (?:page )?source|(?:edit|improve|print) (?:this |the )?page(?: on \w+)?|edit on \w+|(?:back|go|return) to top|skip to (?:main )?content)\]?$/i;

/** Whether a link that is a whole passage by itself is a tool of the page, such as "Edit this page". */
export function isToolLabel(text: string): boolean {
  return text.length <= 32 && TOOL_LABEL.test(text);
}
