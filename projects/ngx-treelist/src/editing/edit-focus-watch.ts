import { DOCUMENT, effect, ElementRef, inject, Injectable } from '@angular/core';
import { focusedElement } from '../shared/focused-element';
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
      const listening = new AbortController();
      this.watch({ capture: true, signal: listening.signal });
      onCleanup(() => listening.abort());
    });
  }

  private watch(options: AddEventListenerOptions): void {
    const { document } = this;
    const known = new Set(document.body.children);
    const wentTo = (target: EventTarget | null | undefined): void => {
      if (!this.editing.opening && !this.belongsToEdit(target as Element, known)) this.openEdit.leave();
    };
    // A press is judged by what it hit: an overlay's option may take no focus, or pass it to an ancestor.
    let isPressed = false;
    const onPress = (event: MouseEvent): void => {
      isPressed = true;
      wentTo(event.composedPath()[0]);
    };
    const onFocusIn = (event: Event): void => {
      if (!isPressed) wentTo(event.composedPath()[0]);
    };
    const onFocusOut = (event: Event): void => {
      const field = event.composedPath()[0] as Element;
      if (isPressed || (event as FocusEvent).relatedTarget || !field.closest('tl-cell-editor')) return;
      // The focus also goes nowhere when the row is moved in the DOM, but then it is back within the task.
      queueMicrotask(() => field.isConnected && wentTo(focusedElement(field)));
    };
    // The press comes before the click, so a button outside the list finds the value committed.
    document.addEventListener('mousedown', onPress, options);
    // Focus that moves within a shadow root is not reported outside it.
    for (const root of new Set([document, this.grid.getRootNode()])) {
      root.addEventListener('focusin', onFocusIn, options);
      root.addEventListener('focusout', onFocusOut, options);
    }
    for (const type of ['click', 'keydown'])
      document.addEventListener(type, () => (isPressed = false), options);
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
      .map((id) => (list.getRootNode() as Document).getElementById?.(id));
    // Overlays of other libraries are appended to the body when they open.
    const appended = [...this.document.body.children].filter((child) => !known.has(child));
    return [...controlled, ...appended].some((element) => element?.contains(target));
  }
}
