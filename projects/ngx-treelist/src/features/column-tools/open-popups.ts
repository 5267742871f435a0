import { ConnectedPosition, Overlay } from '@angular/cdk/overlay';
import { ComponentPortal, ComponentType } from '@angular/cdk/portal';
import { ComponentRef, ElementRef, Injector } from '@angular/core';
import { zoomOf } from '../../shared/screen';
import { ChooserPanel } from './chooser-panel';
import { Menu, MenuPanel } from './menu-panel';

export interface Placement {
  /** An element, or a point in the viewport. */
  readonly anchor: Element | { readonly x: number; readonly y: number };
  /** Called when the user closes the popup. */
  restoreFocus(): void;
}

const positions = (): ConnectedPosition[] =>
  (['bottom', 'top'] as const).flatMap((originY) =>
    (['start', 'end'] as const).map((x): ConnectedPosition => ({
      originX: x,
      overlayX: x,
      originY,
      overlayY: originY === 'bottom' ? 'top' : 'bottom',
      offsetY: originY === 'bottom' ? 2 : -2,
    })),
  );

/** Opens a panel in the list's direction and theme, which an overlay does not inherit. */
function openPanel<C>(
  injector: Injector,
  component: ComponentType<C>,
  { anchor, restoreFocus }: Placement,
  closed: () => void,
): { panel: ComponentRef<C>; close(): void; leave(): void } {
  const list = injector.get<ElementRef<HTMLElement>>(ElementRef).nativeElement.closest('.tl-root')!;
  const style = getComputedStyle(list);
  const overlays = injector.get(Overlay);
  const overlay = overlays.create({
    direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
    panelClass: 'tl-theme',
    scrollStrategy: overlays.scrollStrategies.reposition(),
    positionStrategy: overlays
      .position()
      .flexibleConnectedTo(anchor)
      .withPositions(positions())
      .withFlexibleDimensions(false)
      .withViewportMargin(8),
  });
  // The CDK places an overlay in the screen's pixels, which the zoom of the whole page would multiply.
  overlay.hostElement.style.zoom = `${1 / zoomOf(list.ownerDocument.body)}`;
  const pane = overlay.overlayElement;
  pane.style.colorScheme = style.colorScheme;
  for (const token of ['surface', 'text', 'muted', 'accent', 'on-accent', 'border', 'outline', 'radius'])
    pane.style.setProperty(`--tl-${token}`, style.getPropertyValue(`--_${token}`));

  const listeners = new AbortController();
  const close = (): void => {
    listeners.abort();
    overlay.dispose();
    closed();
  };
  const leave = (): void => {
    close();
    restoreFocus();
  };
  const closeFromOutside = (event: Event): void => {
    const path = event.composedPath();
    // A press on the button that opened the panel is left to that button, which toggles it.
    const isOnButton = anchor instanceof HTMLButtonElement && path.includes(anchor);
    if (!path.includes(pane) && !isOnButton) leave();
  };
  const options = { capture: true, passive: true, signal: listeners.signal };
  list.ownerDocument.addEventListener('pointerdown', closeFromOutside, options);
  list.addEventListener('wheel', closeFromOutside, options);
  pane.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    // A dialog around the list stays open.
    event.stopPropagation();
    event.preventDefault();
    leave();
  });
  return { panel: overlay.attach(new ComponentPortal(component, null, injector)), close, leave };
}

export function openMenu(
  injector: Injector,
  placement: Placement,
  closed: () => void,
  menu: Menu,
): () => void {
  const { panel, close, leave } = openPanel(injector, MenuPanel, placement, closed);
  panel.setInput('menu', menu);
  panel.instance.done.subscribe(leave);
  panel.changeDetectorRef.detectChanges();
  panel.instance.focus();
  return close;
}

export function openChooser(injector: Injector, placement: Placement, closed: () => void): () => void {
  const { panel, close } = openPanel(injector, ChooserPanel, placement, closed);
  panel.changeDetectorRef.detectChanges();
  panel.instance.focus();
  return close;
}
