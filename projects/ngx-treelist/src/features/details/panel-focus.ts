import { afterEveryRender, inject } from '@angular/core';
import { Focus } from '../../viewport/focus';

/** Hands the focus to the rows when a panel goes with the focus in it. A list has one of these. */
export class PanelFocus {
  private readonly focus = inject(Focus);
  private focused: Element | null = null;

  constructor() {
    afterEveryRender({
      read: () => {
        if (this.focused?.isConnected !== false) return;
        this.focused = null;
        const { activeElement, body } = this.focus.host.ownerDocument;
        if (activeElement === body) queueMicrotask(() => this.focus.focusTabStop());
      },
    });
  }

  entered(element: Element): void {
    this.focused = element;
  }

  /** Some browsers also send the event for an element that is about to be removed. */
  left(element: Element): void {
    queueMicrotask(() => {
      if (this.focused === element && element.isConnected && this.focus.element() !== element)
        this.focused = null;
    });
  }
}
