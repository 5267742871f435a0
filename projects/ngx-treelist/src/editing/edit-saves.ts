import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import { sameKey } from 'ngx-treelist/core';
import type { Entry } from '../changes/entry';
import type { Refusal } from '../changes/refusal';
import { UnsavedChanges } from '../changes/unsaved-changes';
import { Rows } from '../model/rows';
import { watchUserActivity } from '../shared/user-activity';
import { Focus } from '../viewport/focus';
import type { EditSession } from './edit-session';
import { EditorView } from './editor-view';
import { FormSaver } from './form-saver';
import { RefusedEdit } from './refused-edit';
import { Reopening, SaveAttempt, SaveOwner, SaveResult } from './save-attempt';

/** After this many milliseconds on the next cell, the user may be about to type there, so it keeps the focus. */
const KEEPS_FOCUS_AFTER_MS = 300;

/** Tracks the saves of the open edit, including those that run on after their editor has closed. */
@Injectable()
export class EditSaves<T> implements SaveOwner<T> {
  private readonly view = inject<EditorView<T>>(EditorView);
  private readonly saver = inject<FormSaver<T>>(FormSaver);
  private readonly rows = inject(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly refused = inject<RefusedEdit<T>>(RefusedEdit);
  private readonly focus = inject(Focus);
  private readonly document = inject(DOCUMENT);
  private readonly destroyRef = inject(DestroyRef);
  /** The one that the open editor waits for. */
  private awaited: SaveAttempt<T> | undefined;
  private readonly detached = new Set<SaveAttempt<T>>();

  /** Asking again while a save runs joins that save, unless the user has typed on. */
  start(session: EditSession<T>): SaveAttempt<T> {
    const running = this.awaited?.session === session ? this.awaited : undefined;
    if (running && !(running.entry && session.hasUnsentChanges)) return running;
    if (running) this.keepEditing(running);
    session.isSaving.set(true);
    const attempt = (this.awaited = new SaveAttempt(session, this.saver, this));
    const finish = (): void => {
      if (this.awaited === attempt) this.stopAwaiting(attempt);
      attempt.detachment?.user.stop();
      if (this.detached.delete(attempt) && this.view.session() !== session) session.end();
    };
    attempt.result.then(finish, finish);
    return attempt;
  }

  /** Saves, and closes the editor as soon as the save has to wait. That counts as saved. */
  async startAndClose(session: EditSession<T>, reopening: Reopening): Promise<SaveResult> {
    const attempt = this.start(session);
    if ((await attempt.isSlow()) && this.awaited === attempt) this.detach(attempt, reopening);
    if (!attempt.detachment) return attempt.result;
    return this.view.session() === session ? 'refused' : 'saved';
  }

  /** Closes an editor whose request has been sent. What was typed since is dropped. */
  closeSent(session: EditSession<T>): void {
    if (this.awaited?.session === session) this.detach(this.awaited, 'never');
  }

  /** Resolves to whether all the saves whose editors have closed were accepted. */
  async waitForDetached(): Promise<boolean> {
    const results = await Promise.all([...this.detached].map(({ result }) => result));
    return results.every((result) => result === 'saved');
  }

  /** Keeps refused editors from reopening. Call it when the app, and not the user, starts something else. */
  forbidReopening(): void {
    for (const { detachment } of this.detached) detachment!.reopening = 'never';
  }

  takeRefusal(attempt: SaveAttempt<T>, refusal: Refusal, entry: Entry<T>): boolean {
    const { session } = attempt;
    if (this.destroyRef.destroyed || (this.awaited !== attempt && !this.reopen(attempt))) return false;
    this.stopAwaiting(attempt);
    this.refused.show(session, entry, refusal);
    if (attempt.detachment && !session.isLeft()) this.view.focusFirstError();
    return true;
  }

  accept(attempt: SaveAttempt<T>): void {
    const { session, entry } = attempt;
    if (this.awaited !== attempt) return;
    if (entry && session.hasUnsentChanges) return this.keepEditing(attempt);
    this.stopAwaiting(attempt);
    session.end();
    this.view.close(session, entry ? session.savedRow!.key : session.key);
  }

  private detach(attempt: SaveAttempt<T>, reopening: Reopening): void {
    const { session } = attempt;
    this.continueInBackground(attempt, reopening);
    this.view.close(session, session.savedRow!.key);
  }

  /** The user has typed on, so the editor stays for another save. */
  private keepEditing(attempt: SaveAttempt<T>): void {
    const { session } = attempt;
    const wasNew = session.isNew;
    this.continueInBackground(attempt, 'never');
    session.continueFromSent();
    this.view.placeRow(session);
    if (wasNew && !session.isLeft()) this.view.focusEditor();
  }

  private continueInBackground(attempt: SaveAttempt<T>, reopening: Reopening): void {
    this.stopAwaiting(attempt);
    this.detached.add(attempt);
    attempt.detachment = { reopening, time: Date.now(), user: watchUserActivity(this.document) };
    if (attempt.session.isNew) this.unsaved.show(attempt.entry!);
  }

  private reopen({ session, detachment }: SaveAttempt<T>): boolean {
    const open = this.view.session();
    const key = session.isNew ? session.parentKey : session.key;
    if (!detachment || detachment.reopening === 'never' || detachment.user.hasActed()) return false;
    if (key !== null && !this.rows.itemOf(key)) return false;
    const hasMovedOn =
      Date.now() - detachment.time > KEEPS_FOCUS_AFTER_MS &&
      (!!open || !sameKey(this.focus.stop().key, session.savedRow!.key));
    if (open && (detachment.reopening !== 'over-next' || open.isChanged || hasMovedOn)) return false;
    if (hasMovedOn) session.isLeft.set(true);
    open?.end();
    if (open) this.view.close(open, null);
    this.view.open(session, session.column());
    return true;
  }

  private stopAwaiting(attempt: SaveAttempt<T>): void {
    if (this.awaited === attempt) this.awaited = undefined;
    attempt.session.isSaving.set(false);
    attempt.session.isSent.set(false);
  }
}
