import { screenRect, zoomOf } from './screen';

// These elements have the class `tl-popover`. Where a browser has no popovers, they are only fixed.

export function togglePopover(popover: HTMLElement, isShown: boolean): void {
  popover.hidden = !isShown;
  if (popover.isConnected) popover.togglePopover?.(isShown);
}

/** Puts a popover at a point of the screen. It escapes its ancestors' transforms, but not their zoom. */
export function placePopover(popover: HTMLElement, clientX: number, clientY: number): void {
  const { style } = popover;
  // An element that is only fixed may be placed from an ancestor's corner.
  style.left = style.top = '0';
  const [origin, zoom] = [screenRect(popover), zoomOf(popover)];
  style.left = `${(clientX - origin.x) / zoom}px`;
  style.top = `${(clientY - origin.y) / zoom}px`;
}
