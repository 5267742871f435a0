export interface DragHandlers {
  /** How far the pointer must go before a press is a drag, in pixels. */
  readonly threshold: number;
  /** Whether going up or down starts the drag too. */
  readonly anyDirection?: boolean;
  move(clientX: number, clientY: number): void;
  /** Called only after a `move`. Escape, or the browser taking the pointer, ends a drag without a drop. */
  end(isDropped: boolean): void;
}

/** Follows a drag by mouse, pen or finger from its `pointerdown`. */
export function followDrag(down: PointerEvent, handlers: DragHandlers): void {
  if (down.button !== 0) return;
  const view = (down.target as Element).ownerDocument.defaultView!;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  let state: 'pressed' | 'dragging' | 'over' = 'pressed';

  const end = (isDropped: boolean): void => {
    if (state === 'dragging') handlers.end(isDropped);
    state = 'over';
  };
  const move = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    const distance = Math.hypot(clientX - down.clientX, handlers.anyDirection ? clientY - down.clientY : 0);
    if (state === 'pressed' && distance >= handlers.threshold) state = 'dragging';
    if (state === 'dragging') handlers.move(clientX, clientY);
  };
  const release = ({ pointerId, type }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    // The click that follows a drag would sort the column, or select the row.
    if (state !== 'pressed') view.addEventListener('click', (click) => click.stopPropagation(), options);
    end(type === 'pointerup');
    setTimeout(() => listeners.abort());
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || state !== 'dragging') return;
    event.stopPropagation();
    end(false);
  };
  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', release, options);
  view.addEventListener('pointercancel', release, options);
  view.addEventListener('keydown', escape, options);
}
