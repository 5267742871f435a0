import { focusedElement } from '../shared/focused-element';
import { isTyping } from '../shared/shortcut';

const HELD_KEYS = /^(Enter|Tab|Backspace|Escape|Arrow.*)$/;

/** Replays a buffered click. */
type Click = () => Promise<boolean>;

/** Buffers the keys and clicks that arrive while an editor is opening, and replays them in order afterwards. */
export class InputBuffer {
  private held: (KeyboardEvent | Click)[] | null = null;

  /** `root` is any element of the list. */
  constructor(private readonly root: Node) {}

  /** If the work fails, the keys up to the next click are dropped, since their cell was never reached. */
  holdDuring(work: Promise<boolean>): void {
    if (this.held) return;
    const held: (KeyboardEvent | Click)[] = (this.held = []);
    void work
      .finally(() => (this.held = null))
      .then((isDone) => {
        const start = isDone ? 0 : held.findIndex((input) => typeof input === 'function');
        for (const input of start < 0 ? [] : held.slice(start)) {
          if (typeof input !== 'function') replay(input, this.root);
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
function replay(event: KeyboardEvent, root: Node): void {
  const field = focusedElement(root)!;
  const isTaken = !field.dispatchEvent(new KeyboardEvent('keydown', event));
  const isStillPressed = event.eventPhase !== Event.NONE && !event.defaultPrevented;
  if (isTaken) event.preventDefault();
  else if (!isStillPressed) typeInto(field, event);
}

/** Does what the browser would have done with the key. */
function typeInto(field: Element, event: KeyboardEvent): void {
  const text = isTyping(event) ? event.key : '';
  if (field instanceof HTMLSelectElement) {
    const option = [...field.options].find(
      ({ label }) => text && label.toLowerCase().startsWith(text.toLowerCase()),
    );
    if (!option) return;
    option.selected = true;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  } else if (!text && event.key !== 'Backspace') {
    return;
  } else if (field.matches('input[type="number"], input[type="email"], [contenteditable]')) {
    // Fields such as number inputs do not expose their caret position.
    field.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text);
  } else {
    const input = field as HTMLInputElement;
    if (typeof input.selectionStart !== 'number' || input.readOnly) return;
    const [start, end] = [input.selectionStart, input.selectionEnd!];
    input.setRangeText(text, text || start < end ? start : Math.max(0, start - 1), end, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
