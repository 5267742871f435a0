import { isTyping } from '../shared/shortcut';

const HELD_KEYS = /^(Enter|Tab|Backspace|Escape|Arrow.*)$/;

/** What a click does once its turn has come. */
type Click = () => Promise<boolean>;

/** Keeps the input of someone who is faster than an editor opens, and plays it in order once it can land. */
export class HeldInput {
  private held: (KeyboardEvent | Click)[] | null = null;

  /** If the work fails, the keys up to the next click are dropped, since their cell was never reached. */
  holdDuring(work: Promise<boolean>): void {
    if (this.held) return;
    const held: (KeyboardEvent | Click)[] = (this.held = []);
    void work
      .finally(() => (this.held = null))
      .then((isDone) => {
        const start = isDone ? 0 : held.findIndex((input) => typeof input === 'function');
        for (const input of start < 0 ? [] : held.slice(start)) {
          if (typeof input !== 'function') replay(input);
          else if (!this.hold(input)) this.holdDuring(input());
        }
      });
  }

  /** Says whether it took the input. */
  hold(input: KeyboardEvent | Click): boolean {
    if (!this.held || !(typeof input === 'function' || isTyping(input) || HELD_KEYS.test(input.key)))
      return false;
    this.held.push(input);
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
