/**
 * Follows a link of the shadow root as if it were in the page. A router that listens for clicks, such as
 * swup, sees only the element as their target, so the click is repeated on a real link inside it.
 */
export function followLink(host: HTMLElement, click: MouseEvent, href: string): void {
  // A router that looks into shadow roots may have taken the click on its way down.
  if (click.defaultPrevented) return;
  click.preventDefault();
  click.stopPropagation();
  const link = document.createElement('a');
  link.href = href;
  host.append(link);
  link.click();
  link.remove();
}
