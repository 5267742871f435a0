import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { changedFields, readField, withFields } from 'ngx-treelist/core';
import { controlAt, controlsOf, guardedValidator } from '../../editing/edit-form';
import type { EditSession } from '../../editing/edit-session';
import type { TreeListSchemaIssue, TreeListSchemaResult, TreeListStandardSchema } from './standard-schema';

/** The schema's result for one state of the row. */
interface SchemaOutcome<T> {
  readonly draft: T;
  /** By control. Issues that have none belong to the form. */
  readonly errors: Map<AbstractControl, ValidationErrors>;
  pending?: Promise<void>;
  hasFailed?: boolean;
}

/** Makes a schema's issues the errors of one edit's controls. */
export class SchemaCheck<T> {
  private isAsync = false;
  private outcome: SchemaOutcome<T> | undefined;
  /** The errors that each control got when it was last validated. */
  private readonly lastErrors = new Map<AbstractControl, string | undefined>();

  constructor(
    private readonly schema: TreeListStandardSchema,
    private readonly session: EditSession<T>,
  ) {
    const { form } = session;
    for (const [, control] of controlsOf(form)) control.addValidators(() => this.validateControl(control));
    form.addValidators(() => {
      // The session validates again after a check that failed, which is the time to ask again.
      if (this.outcome?.hasFailed) this.outcome = undefined;
      this.updateControls();
      return this.formErrors();
    });
  }

  /** The async validator is added only when needed, since it makes the form pending for a moment after each key. */
  private waitForAnswers(): void {
    if (this.isAsync) return;
    this.isAsync = true;
    const validator = async (): Promise<ValidationErrors | null> => {
      const outcome = this.current();
      await outcome.pending;
      if (outcome !== this.outcome || this.session.isEnded) return null;
      this.updateControls();
      return this.formErrors();
    };
    this.session.form.addAsyncValidators(guardedValidator(validator, () => this.session.update()));
  }

  private formErrors(): ValidationErrors | null {
    const { errors, hasFailed } = this.current();
    return hasFailed ? { checkFailed: true } : (errors.get(this.session.form) ?? null);
  }

  private validateControl(control: AbstractControl): ValidationErrors | null {
    const errors = this.current().errors.get(control);
    this.lastErrors.set(control, JSON.stringify(errors));
    return errors ?? null;
  }

  /** One field's value may cause or resolve an issue in another. */
  private updateControls(): void {
    const { errors } = this.current();
    for (const [, control] of controlsOf(this.session.form)) {
      if (this.lastErrors.get(control) === JSON.stringify(errors.get(control))) continue;
      for (let part = control; part !== this.session.form; part = part.parent!)
        part.updateValueAndValidity({ onlySelf: true, emitEvent: false });
    }
  }

  private current(): SchemaOutcome<T> {
    const draft = this.session.readDraft();
    if (this.outcome && !changedFields(this.outcome.draft, draft).length) return this.outcome;
    const outcome: SchemaOutcome<T> = (this.outcome = { draft, errors: new Map() });
    const take = ({ issues = [] }: TreeListSchemaResult): void =>
      issues.forEach((issue) => this.addIssue(issue, outcome.errors));
    const fail = (): void => void (outcome.hasFailed = true);
    try {
      const result = this.schema['~standard'].validate(this.withEmptyFields(draft));
      if ('then' in result) {
        outcome.pending = result.then(take).catch(fail);
        this.waitForAnswers();
      } else take(result);
    } catch {
      fail();
    }
    return outcome;
  }

  private withEmptyFields(draft: T): T {
    if (this.schema.emptyValue !== null) return draft;
    const missing = controlsOf(this.session.form).filter(([field]) => readField(draft, field) === undefined);
    return withFields(draft, Object.fromEntries(missing.map(([field]) => [field, null])));
  }

  private addIssue(
    { message, path = [], errors }: TreeListSchemaIssue,
    all: SchemaOutcome<T>['errors'],
  ): void {
    const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    const found = field ? controlAt(this.session.form, field) : undefined;
    // A disabled control is never invalid.
    const control = found?.enabled ? found : this.session.form;
    const earlier = all.get(control);
    const text = control === found || !field ? message : `${field}: ${message || Object.keys(errors ?? {})}`;
    const schema = [...new Set([earlier?.['schema'], text])].filter(Boolean).join(' ');
    all.set(control, { ...earlier, ...(text ? { schema } : (errors ?? { invalid: true })) });
  }
}
