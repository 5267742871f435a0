export function isTyping(event: KeyboardEvent): boolean {
  // AltGr, which many layouts need for @ or €, is reported as Ctrl and Alt together.
  return [...event.key].length === 1 && !event.metaKey && event.ctrlKey === event.altKey;
}

/** Keeps the keys of someone who types faster than cells save and open, and plays them once they can land. */
export class TypeAhead {
  private held: KeyboardEvent[] | null = null;

  /** If the work fails, the keys are dropped, since the cell that they were meant for was never reached. */
  holdDuring(work: Promise<boolean>): void {
    if (this.held) return;
    const held: KeyboardEvent[] = (this.held = []);
    void work.finally(() => (this.held = null)).then((isDone) => isDone && held.forEach(replay));
  }

  /** Says whether it took the key. */
  hold(event: KeyboardEvent): boolean {
    if (!this.held || !(isTyping(event) || ['Enter', 'Tab', 'Backspace'].includes(event.key))) return false;
    this.held.push(event);
    return true;
  }
}

/** A key that starts another wait makes the list hold the ones after it again. */
function replay(event: KeyboardEvent): void {
  const field = (event.target as Element).ownerDocument.activeElement as HTMLInputElement;
  const isTaken = !field.dispatchEvent(new KeyboardEvent('keydown', event));
  // Only fields with a caret take text.
  if (isTaken || typeof field.selectionStart !== 'number' || field.readOnly) return;
  const [start, end] = [field.selectionStart, field.selectionEnd!];
  if (isTyping(event)) field.setRangeText(event.key, start, end, 'end');
  else if (event.key === 'Backspace')
    field.setRangeText('', start < end ? start : Math.max(0, start - 1), end, 'end');
  else return;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
