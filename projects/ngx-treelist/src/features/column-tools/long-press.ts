const HOLD_MS = 500;
/** A finger that moves further than this is scrolling, in pixels. */
const MAX_MOVEMENT = 10;

/** Detects a long press, for which iOS raises no `contextmenu`. The callback returns whether it handled the press. */
export function watchLongPress(down: PointerEvent, onLongPress: () => boolean): void {
  if (down.pointerType !== 'touch') return;
  const { ownerDocument } = down.target as Element;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const timer = setTimeout(() => {
    // Lifting the finger would otherwise click whatever is under it by then.
    if (onLongPress())
      ownerDocument.addEventListener('touchend', (end) => end.cancelable && end.preventDefault(), options);
  }, HOLD_MS);
  const stop = (): void => {
    clearTimeout(timer);
    setTimeout(() => listeners.abort());
  };
  const moved = ({ clientX, clientY }: PointerEvent): void => {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > MAX_MOVEMENT) clearTimeout(timer);
  };
  ownerDocument.addEventListener('pointermove', moved, options);
  ownerDocument.addEventListener('pointerup', stop, options);
  ownerDocument.addEventListener('pointercancel', stop, options);
}
