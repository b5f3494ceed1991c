// Tells a dark page from a light one by the colours that are really painted.

/**
 * Reads a computed colour: `rgb(…)` by its green, which carries most of the brightness, and `lab(…)`,
 * `oklch(…)` and the like by their lightness. A colour that is mostly transparent gives no answer.
 */
export function isDark(color: string): boolean | undefined {
  const [first, green, , alpha] = color.match(/\b[\d.]+/g) as unknown as number[];
  if (alpha < 0.5) return undefined;
  return color[0] === 'r' ? green < 140 : first < (color[0] === 'l' ? 55 : 0.6);
}

/**
 * Looks for a background from the element upwards, and sets `observer` to watch each element on the way.
 * An image cannot be read, and the root may have no background: there, light text means a dark ground.
 */
function isOnDark(element: Element, observer: MutationObserver): boolean {
  observer.observe(element, { attributes: true });
  return (
    isDark(getComputedStyle(element).backgroundColor) ??
    (element.parentElement && getComputedStyle(element).backgroundImage === 'none'
      ? isOnDark(element.parentElement, observer)
      : !isDark(getComputedStyle(element).color))
  );
}

/**
 * `light` or `dark`: the host's `theme` attribute, or else what is behind `element`, by default the page's
 * content. `observer` then hears of the changes of attribute by which a site would switch it.
 */
export const schemeAt = (
  host: Element,
  observer: MutationObserver,
  element: Element = document.querySelector('main') || document.body,
): string => host.getAttribute('theme') || (isOnDark(element, observer) ? 'dark' : 'light');
