/** Unicode sets these two aside for a program's own use, and Markdown takes them for letters. */
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const TOKEN = /\ufdd0(\d+)\ufdd1/g;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<"]/g, (char) => ESCAPES[char]);
}

/**
 * Holds the parts of a document that the parser must not see, each replaced by a numbered token. Only the parser
 * can tell whether a part lay in a code sample, so each has two readings. `{{< note title="Hi" >}}` comes back as
 * written from `asCode`, and as "Hi" from `asHtml`.
 */
export class Stash {
  private readonly parts: { code: string; html: string }[] = [];

  /** Makes a text safe to put tokens in. */
  static prepare(text: string): string {
    return text.replace(/[\ufdd0\ufdd1]/g, '');
  }

  put(code: string, html = ''): string {
    // A part may enclose earlier ones.
    return `${OPEN}${this.parts.push({ code: this.asCode(code), html: this.asHtml(html) }) - 1}${CLOSE}`;
  }

  asCode(text: string): string {
    return text.replace(TOKEN, (_, index) => this.parts[index]?.code ?? '');
  }

  asHtml(html: string): string {
    return html.replace(TOKEN, (_, index) => this.parts[index]?.html ?? '');
  }
}
