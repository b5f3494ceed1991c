// Brings a match into sight: opens the <details> or the tab that holds it, and scrolls to it.

const TAB_CONTROLS = '[role=tab], input[type=radio]';

const isShown = (element: Element) => element.getClientRects().length > 0;

/**
 * The control that shows a hidden panel. ARIA tabs may name it. Otherwise the third of a row of like
 * panels goes with the third tab or radio button nearby, as in Docusaurus, MkDocs and hugo-book.
 */
function controlOf(panel: Element): HTMLElement | undefined {
  const named = [...document.querySelectorAll<HTMLElement>('[role=tab]')].find(
    (tab) =>
      (panel.id && tab.getAttribute('aria-controls') === panel.id) ||
      (tab.id && panel.getAttribute('aria-labelledby') === tab.id),
  );
  const parent = panel.parentElement;
  if (named || !parent) return named;

  const isLike = (other: Element) =>
    other.localName === panel.localName && other.classList[0] === panel.classList[0];
  const panels = [...parent.children].filter((child) => isLike(child) && !child.matches('[role=tablist]'));
  for (const group of [parent, parent.parentElement]) {
    const controls = [...(group?.querySelectorAll<HTMLElement>(TAB_CONTROLS) ?? [])].filter(
      // A radio button in a form is a question, and is not ours to answer.
      (control) => !control.closest('form') && !panels.some((other) => other.contains(control)),
    );
    if (controls.length > 1 && controls.length === panels.length) return controls[panels.indexOf(panel)];
  }
  return undefined;
}

/** Opens all that hides an element, from the outside in. It resolves to whether the element then shows. */
export async function uncover(element: Element): Promise<boolean> {
  const ancestors: Element[] = [];
  for (let next: Element | null = element; next; next = next.parentElement) ancestors.unshift(next);
  for (const ancestor of ancestors) {
    if (ancestor instanceof HTMLDetailsElement) ancestor.open = true;
    if (ancestor.getAttribute('hidden') === 'until-found') ancestor.removeAttribute('hidden');
    const control = !isShown(ancestor) && controlOf(ancestor);
    if (!control) continue;
    control.click();
    // A framework draws its tabs a moment after the click.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return isShown(element);
}

/** Scrolls a match to the upper part of the screen, unless it is in sight already. */
export function scrollToMatch(match: Range): void {
  const { top, bottom } = match.getBoundingClientRect();
  if (top >= 0 && bottom <= innerHeight * 0.9) return;
  // This also moves a pane that scrolls by itself. The second step finds the line in a tall block of code.
  match.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
  scrollBy({ top: match.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
}
