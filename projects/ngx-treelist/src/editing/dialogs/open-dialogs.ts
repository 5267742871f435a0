import { Dialog, DialogConfig, DialogRef } from '@angular/cdk/dialog';
import type { ComponentType } from '@angular/cdk/portal';
import { ElementRef, Injector } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import type { TreeListPopupSettings } from '../../model/edit-options';
import type { EditSession } from '../edit-session';
import { EditorDialog } from './editor-dialog';
import { Question, QuestionDialog } from './question-dialog';

let nextId = 0;

/** Opens a dialog in the list's direction and colour scheme. Its heading must take `config.ariaLabelledBy` as its id. */
export function openDialog<R>(
  injector: Injector,
  component: ComponentType<unknown>,
  config: DialogConfig<unknown, DialogRef<R>>,
): DialogRef<R> {
  const { direction, colorScheme } = getComputedStyle(injector.get(ElementRef).nativeElement);
  const dialog = injector.get(Dialog).open<R>(component, {
    injector,
    direction: direction === 'rtl' ? 'rtl' : 'ltr',
    ariaModal: true,
    ariaLabelledBy: `tl-dialog-title-${nextId++}`,
    panelClass: ['tl-theme', 'tl-dialog-pane'],
    backdropClass: 'tl-backdrop',
    maxWidth: 'calc(100vw - 24px)',
    maxHeight: 'calc(100dvh - 24px)',
    ...config,
  });
  dialog.overlayRef.overlayElement.style.colorScheme = colorScheme;
  return dialog;
}

export function ask<V>(injector: Injector, data: Question<V>): Promise<V | undefined> {
  const ariaDescribedBy = data.detail ? `tl-dialog-detail-${nextId++}` : null;
  const dialog = openDialog<V>(injector, QuestionDialog, {
    data,
    ariaDescribedBy,
    role: 'alertdialog',
    width: '26rem',
  });
  return firstValueFrom(dialog.closed, { defaultValue: undefined });
}

export function openEditor<T>(
  injector: Injector,
  data: EditSession<T>,
  settings: TreeListPopupSettings<never>,
): () => void {
  const dialog = openDialog(injector, EditorDialog, {
    data,
    width: settings.width ?? `${12 + 16 * (settings.columns ?? 1)}rem`,
    height: settings.height,
    // Closing is the list's decision, since a handler may refuse the cancel. The list then places the focus.
    disableClose: true,
    closeOnNavigation: false,
    restoreFocus: false,
    autoFocus: '[data-first] :is(input, select, textarea, button, [tabindex="0"]):not(:disabled)',
  });
  return () => dialog.close();
}
