import { inject, Injectable } from '@angular/core';
import { Change, readFields } from 'ngx-treelist/core';
import { Entry } from '../changes/entry';
import { Failures } from '../changes/failures';
import { NewRows } from '../changes/new-rows';
import { Pipeline, Submission, SubmitOptions } from '../changes/pipeline';
import type { Refusal } from '../changes/refusal';
import { Rows } from '../model/rows';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { controlsOf } from './edit-form';
import type { EditSession } from './edit-session';
import { rowErrorTexts } from './error-texts';

export interface FormSaveOptions extends SubmitOptions {
  /** Once this resolves, validators that are still running finish in the background, as part of the save. */
  readonly leaving?: Promise<void>;
}

/** Validates a form and submits what it holds, for every kind of editor. */
@Injectable()
export class FormSaver<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly failures = inject<Failures<T>>(Failures);
  private readonly newRows = inject<NewRows<T>>(NewRows);
  private readonly messages = injectMessages(editingMessages);

  async submit(
    session: EditSession<T>,
    options: FormSaveOptions,
  ): Promise<Submission<T> | 'invalid' | 'unchanged'> {
    const isDue = (): boolean => session.isNew || session.isChanged;
    if (session.readers.size) await session.validate();
    if (!isDue()) return this.unchanged(session);
    session.showErrors();
    const validation = session.validate();
    const hasErrors = (): boolean => controlsOf(session.form).some(([, control]) => control.invalid);
    const early = options.leaving?.then(() =>
      !session.form.pending ? validation : hasErrors() ? false : undefined,
    );
    const isValid = await Promise.race([validation, early ?? validation]);
    if (isValid === false || session.isEnded) return 'invalid';
    if (!isDue()) return 'unchanged';

    const precondition = isValid
      ? options.precondition
      : validation.then((passes) => (passes ? null : this.refusalOf(session)));
    const change = this.changeOf(session);
    session.markSent(change.row);
    const submission = this.pipeline.submit([change], { ...options, precondition });
    if (!submission.entry.items.size) submission.entry.items.set(change.row, session.start.item);
    return submission;
  }

  /** Entering the saved value again discards a failed change to that field. */
  private unchanged(session: EditSession<T>): 'unchanged' {
    const entered = controlsOf(session.form).filter(([, control]) => control.dirty);
    const values = readFields(
      session.draft(),
      entered.map(([field]) => field),
    );
    this.failures.dropOverwrittenBy(
      new Entry([{ type: 'update', row: this.rows.identities.of(session.key), values }]),
    );
    return 'unchanged';
  }

  private changeOf(session: EditSession<T>): Change<T> {
    this.rows.sync();
    return session.isNew
      ? this.newRows.changeFor(session.draft(), session.parentKey, session.start.item, session.savedRow)
      : { type: 'update', row: this.rows.identities.of(session.key), values: session.changes() };
  }

  private refusalOf(session: EditSession<T>): Refusal {
    return {
      message: rowErrorTexts(session, this.messages(), () => false).join(' '),
      isVeto: true,
      isInvalid: true,
    };
  }
}
