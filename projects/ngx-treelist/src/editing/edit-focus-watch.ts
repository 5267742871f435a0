import { DOCUMENT, effect, ElementRef, inject, Injectable } from '@angular/core';
import { Editing } from './editing';
import { OpenEdit } from './open-edit';

const OVERLAYS = '.cdk-overlay-pane, .cdk-overlay-backdrop, [popover], [data-tl-overlay]';

/** Saves an in-cell edit when the user goes elsewhere. The editor's own overlays count as the editor. */
@Injectable()
export class EditFocusWatch {
  private readonly document = inject(DOCUMENT);
  private readonly grid = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly openEdit = inject(OpenEdit);
  private readonly editing = inject(Editing);

  constructor() {
    effect((onCleanup) => {
      if (this.openEdit.session()?.start.mode !== 'incell') return;
      const known = new Set(this.document.body.children);
      const listening = new AbortController();
      const options = { capture: true, signal: listening.signal };
      let pressed: Element | null = null;
      const leaveFor = (target: Element | null): void => {
        if (this.editing.typedAhead === null && !this.belongsToEdit(target, known))
          void this.openEdit.commit();
      };
      // The press comes before the click, so a button outside the list finds the value committed.
      this.document.addEventListener(
        'pointerdown',
        (event) => leaveFor((pressed = event.composedPath()[0] as Element)),
        options,
      );
      this.document.addEventListener('keydown', () => (pressed = null), options);
      this.document.addEventListener(
        'focusout',
        ({ target, relatedTarget }) => {
          if (pressed || !this.belongsToEdit(target as Element, known)) return;
          if (relatedTarget) return leaveFor(relatedTarget as Element);
          // The focus also goes nowhere when the row is moved in the DOM, but then it is back within the task.
          queueMicrotask(() => {
            const isEditor = (target as Element).isConnected && (target as Element).closest('tl-cell-editor');
            if (isEditor && !listening.signal.aborted) leaveFor(this.document.activeElement);
          });
        },
        options,
      );
      this.document.addEventListener(
        'focusin',
        ({ target }) =>
          pressed &&
          target !== pressed &&
          !(target as Element).contains(pressed) &&
          leaveFor(target as Element),
        options,
      );
      onCleanup(() => listening.abort());
    });
  }

  private belongsToEdit(target: Element | null, known: ReadonlySet<Element>): boolean {
    if (!target) return false;
    const list = this.grid.closest('.tl-root')!;
    if (target.closest('.tl-root') === list) {
      // Pressing the scrollbar, or the row's own Save or Cancel, is not leaving.
      return target.matches('.tl-scroller') || !!target.closest('.tl-editing, [data-ends-edit], .tl-notice');
    }
    const overlay = target.closest(OVERLAYS);
    if (overlay && !overlay.contains(list)) return true;
    const controlled = [...list.querySelectorAll('.tl-editing :is([aria-controls], [aria-owns])')]
      .flatMap((owner) =>
        (owner.getAttribute('aria-controls') ?? owner.getAttribute('aria-owns')!).split(' '),
      )
      .map((id) => this.document.getElementById(id));
    // Overlays of other libraries are appended to the body when they open.
    const appended = [...this.document.body.children].filter((child) => !known.has(child));
    return [...controlled, ...appended].some((element) => element?.contains(target));
  }
}
