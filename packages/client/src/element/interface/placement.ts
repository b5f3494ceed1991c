/** Pixels kept clear around the drop-down. */
const MARGIN = 8;
const MIN_WIDTH = 560;
const MAX_HEIGHT = 640;
/** With less room than this below the field, the drop-down opens upwards if there is more above. */
const MIN_HEIGHT = 200;

/** Puts the drop-down beside its field and inside the screen. It is in the top layer, so nothing clips it. */
export function placeDropDown(panel: HTMLElement, field: HTMLElement): void {
  const box = field.getBoundingClientRect();
  const screenWidth = document.documentElement.clientWidth;
  // The visual viewport ends where a phone's keyboard starts.
  const screenBottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
  const width = Math.min(Math.max(box.width, MIN_WIDTH), screenWidth - 2 * MARGIN);
  const isInRightHalf = box.left + box.right > screenWidth;
  const left = isInRightHalf ? box.right - width : box.left;
  const below = screenBottom - box.bottom;
  const upwards = below < MIN_HEIGHT && box.top > below;
  const values = {
    width,
    left: Math.max(MARGIN, Math.min(left, screenWidth - MARGIN - width)),
    top: upwards ? box.top - MARGIN : box.bottom + MARGIN,
    height: Math.min(MAX_HEIGHT, (upwards ? box.top : below) - 2 * MARGIN),
  };
  // Properties rather than styles, so that a rule for ::part(panel) still wins.
  for (const [name, value] of Object.entries(values)) panel.style.setProperty(`--_${name}`, `${value}px`);
  panel.classList.toggle('upwards', upwards);
}
