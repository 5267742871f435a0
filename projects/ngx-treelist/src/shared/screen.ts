// The pointer and `getBoundingClientRect` go by the screen's pixels, and styles and scrolling by an element's own.
// The two differ under a transform or CSS zoom, so all measuring of the screen is done here.

/** Where something is on the screen. */
export function screenRect(target: Element | Range): DOMRect {
  return target.getBoundingClientRect();
}

/** An element's size in its own pixels, with the fraction that `offsetHeight` drops. `NaN` if it is not laid out. */
export function ownSize(element: Element, side: 'width' | 'height'): number {
  return parseFloat(getComputedStyle(element)[side]);
}

/** A point of the screen in an element's own pixels, from its top left corner. */
export function pointIn(element: HTMLElement, clientX: number, clientY: number): { x: number; y: number } {
  const { left, top } = screenRect(element);
  const scale = scaleOf(element);
  return { x: (clientX - left) / scale.x, y: (clientY - top) / scale.y };
}

/** How many of the screen's pixels one of the element's covers. A large element gives the more exact answer. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = screenRect(element);
  return { x: width / element.offsetWidth || 1, y: height / element.offsetHeight || 1 };
}

export function zoomOf(element: Element): number {
  // eslint-disable-next-line local/floor-apis -- without it, a zoom is not corrected for
  return element.currentCSSZoom || 1;
}

/** The innermost element at a point of the screen that matches a selector, looking into shadow roots too. */
export function closestAt(
  root: DocumentOrShadowRoot,
  clientX: number,
  clientY: number,
  selector: string,
): Element | null {
  const element = root.elementFromPoint(clientX, clientY);
  const inner = element?.shadowRoot;
  const found = inner && inner !== root && closestAt(inner, clientX, clientY, selector);
  return found || (element?.closest(selector) ?? null);
}
