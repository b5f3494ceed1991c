/** Characters that may stand between a wrapper's start and its heading: a label, a version, a date. */
const LEAD_IN = 60;

/**
 * Finds an anchor for a heading that has no id: that of a wrapper, as in `<section id="a"><h2>`, or of a marker
 * just before it, as in `<a id="a"></a><h2>`.
 */
export class Anchors {
  /** The innermost open block with an id that no heading has taken. */
  private wrapper = '';
  private wrapperDepth = 0;
  private wrapperStart = 0;
  /** The latest id of any element. */
  private marker = '';
  private markerStart = 0;

  /** `at` is the length of the page's text so far. */
  open(id: string, isWrapper: boolean, depth: number, at: number): void {
    this.marker = id;
    this.markerStart = at;
    if (!isWrapper) return;
    this.wrapper = id;
    this.wrapperDepth = depth;
    this.wrapperStart = at;
  }

  close(depth: number): void {
    if (depth === this.wrapperDepth) this.wrapper = '';
  }

  /** Whether the open element at this depth has an id that no heading has taken. */
  isWrapper(depth: number): boolean {
    return this.wrapper !== '' && this.wrapperDepth === depth;
  }

  /** The anchor for a heading that starts now. No later heading gets it too. */
  take(at: number): string {
    const lead = this.wrapper ? at - this.wrapperStart : Number.POSITIVE_INFINITY;
    const marker = this.markerStart === at ? this.marker : '';
    const anchor = lead <= 0 ? this.wrapper : marker || (lead <= LEAD_IN ? this.wrapper : '');
    this.wrapper = this.marker = '';
    return anchor;
  }
}

/** An id stays exactly as written, or the link would miss it. Those that no URL can carry are refused. */
export function isAnchor(id: string): boolean {
  return id !== '' && id.length <= 500 && !/[\p{Cc}\p{Cs}]/u.test(id);
}
