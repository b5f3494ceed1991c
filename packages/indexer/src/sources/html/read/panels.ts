import { Attr, type Attributes } from '../parse/attributes.js';

const PANEL_CLASS = /(?<![a-z])tab(?!le)|panel|accordion|collaps/i;

/** Tells closed tabs and answers, which a click reveals, from elements that are hidden for good. */
export class Panels {
  /** The ids that `aria-controls` has named so far. */
  private readonly controlled = new Set<string>();
  /** A control that says it is closed, and names no panel, opens the element that follows it. */
  private closedDepth = 0;

  /** Takes any start tag, and says whether a click can reveal the element. */
  open(attributes: Attributes, isHidden: boolean, depth: number): boolean {
    const followsControl = this.closedDepth > 0 && depth <= this.closedDepth;
    if (followsControl) this.closedDepth = 0;
    if (attributes.present & Attr.AriaControls) {
      for (const id of attributes.value(Attr.AriaControls).split(/\s+/)) if (id) this.controlled.add(id);
    } else if (attributes.present & Attr.AriaExpanded && attributes.value(Attr.AriaExpanded) === 'false') {
      this.closedDepth = depth;
    }
    return (
      isHidden &&
      (followsControl ||
        this.controlled.has(attributes.value(Attr.Id)) ||
        /^(?:tabpanel|region)$/i.test(attributes.value(Attr.Role).trim()) ||
        PANEL_CLASS.test(attributes.value(Attr.Class)))
    );
  }
}
