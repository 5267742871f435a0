import { DestroyRef, inject, Injectable } from '@angular/core';
import type { Entry } from '../changes/entry';
import { Failures } from '../changes/failures';
import type { Refusal } from '../changes/refusal';
import { UnsavedChanges } from '../changes/unsaved-changes';
import { Notices } from '../shared/notices';
import type { EditSession } from './edit-session';
import { EditorView } from './editor-view';

/** A refused change that is shown in the open editor. It moves to the list of failures if the user goes on. */
@Injectable()
export class RefusedEdit<T> {
  private readonly view = inject<EditorView<T>>(EditorView);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly failures = inject<Failures<T>>(Failures);
  private readonly notices = inject(Notices);
  private last: { session: EditSession<T>; entry: Entry<T>; refusal: Refusal } | undefined;

  constructor() {
    // Otherwise the editor would save what the user has just discarded.
    this.failures.changes.subscribe((id) => {
      if (id === this.shown?.entry.id) this.view.end(this.shown.session);
    });
    inject(DestroyRef).onDestroy(() => this.moveToFailures());
  }

  show(session: EditSession<T>, entry: Entry<T>, refusal: Refusal): void {
    this.last = { session, entry, refusal };
    session.takeRefusal(refusal);
    // A cell's editor comes back with the focus, and a screen reader may then drop the alert that came with it.
    if (refusal.message && entry.waiting.isReached && session.start.mode === 'incell')
      this.notices.announce(refusal.message);
  }

  /** Moves the refused change to the list of failures. Returns whether that closed the editor. */
  moveToFailures(): boolean {
    if (!this.shown) return false;
    const { session, entry, refusal } = this.shown;
    const isListed = this.unsaved.has(entry);
    // An editor whose values the app has turned down ends as its edit mode says.
    if (refusal.isVeto && !isListed && !(session.isLeft() && entry.waiting.isReached)) return false;
    this.view.end(session);
    if (isListed) return true;
    if (this.notices.current()?.text === refusal.message) this.notices.current.set(null);
    this.unsaved.add(entry);
    this.failures.add(entry, refusal);
    return true;
  }

  /** Until the user changes a value or saves again. */
  private get shown(): RefusedEdit<T>['last'] {
    const session = this.view.session();
    return session === this.last?.session && session.wasRefused && !session.isSaving()
      ? this.last
      : undefined;
  }
}
