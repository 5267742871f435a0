import { inject, Injectable, InjectionToken, TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import { usageError } from '../../shared/input-checks';
import { Registry } from '../../shared/registry';
import type { EditSession } from '../edit-session';

export interface DialogOpener {
  /** Gives a function that closes the popup. */
  openEditor<T>(session: EditSession<T>): () => void;
  confirmDelete(name: string, descendants: number): Promise<boolean>;
  /** Undefined if the user goes on editing. */
  askAboutUnsaved(name: string): Promise<'save' | 'discard' | undefined>;
}

/** Makes the opener for a list that has no `TreeListDialogs`. It is called in that list's injection context. */
export const DIALOG_OPENER = new InjectionToken<() => DialogOpener>('DialogOpener');

/**
 * Gives the list access to its dialogs. `TreeListDialogs` supplies them, so that other lists bundle no overlay code.
 */
@Injectable()
export class Dialogs {
  private readonly provided = inject(DIALOG_OPENER, { optional: true })?.();

  readonly formTemplates = new Registry<TemplateRef<unknown>>();
  readonly errorFocusRequests = new Subject<void>();
  readonly openers = new Registry<DialogOpener>();

  get opener(): DialogOpener {
    const opener = this.openers.last() ?? this.provided;
    if (opener) return opener;
    throw usageError('This list opens a dialog. Add TreeListDialogs or TreeListModule to your imports.');
  }
}
