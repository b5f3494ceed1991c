import { Attr, type Attributes } from '../parse/attributes.js';

const CONTROLS = /aria-controls=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const PANEL_CLASS = /(?<![a-z])tab(?!le)|panel|accordion|collaps/i;

/** Tells closed tabs and answers, which a click reveals, from elements that are hidden for good. */
export class Panels {
  /** The ids that `aria-controls` names anywhere in the page. Few pages need them. */
  private controlled: Set<string> | undefined;
  /** A control that says it is closed, and names no panel, opens the element that follows it. */
  private closedDepth = 0;

  constructor(private readonly html: string) {}

  /** Takes any start tag, and says whether a click can reveal the element. */
  open(attributes: Attributes, isHidden: boolean, depth: number): boolean {
    const followsControl = this.closedDepth > 0 && depth <= this.closedDepth;
    if (followsControl) this.closedDepth = 0;
    const namesNoPanel = (attributes.present & (Attr.AriaExpanded | Attr.AriaControls)) === Attr.AriaExpanded;
    if (namesNoPanel && attributes.value(Attr.AriaExpanded) === 'false') this.closedDepth = depth;
    return (
      isHidden &&
      (followsControl ||
        this.isControlled(attributes.value(Attr.Id)) ||
        /^(?:tabpanel|region)$/i.test(attributes.value(Attr.Role).trim()) ||
        PANEL_CLASS.test(attributes.value(Attr.Class)))
    );
  }

  private isControlled(id: string): boolean {
    if (!id) return false;
    this.controlled ??= new Set(
      [...this.html.matchAll(CONTROLS)].flatMap(([, double, single, bare]) =>
        (double ?? single ?? bare).split(/\s+/),
      ),
    );
    return this.controlled.has(id);
  }
}
