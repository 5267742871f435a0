import { afterEveryRender, inject } from '@angular/core';
import { Focus } from '../../viewport/focus';

/** Moves the focus back to the rows when the panel that has it is removed. Each list has one instance. */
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
