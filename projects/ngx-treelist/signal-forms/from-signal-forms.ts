import { DestroyableInjector, effect, inject, Injector, signal, untracked } from '@angular/core';
import { FieldTree, form, SchemaOrSchemaFn, ValidationError } from '@angular/forms/signals';
import type { TreeListSchemaIssue, TreeListSchemaResult, TreeListStandardSchema } from 'ngx-treelist';

/**
 * Adapts a Signal Forms schema for a list's `[schema]`. Call it in an injection context.
 *
 * @example
 * ```ts
 * import { required } from '@angular/forms/signals';
 * import { fromSignalForms } from 'ngx-treelist/signal-forms';
 *
 * class Parts {
 *   readonly schema = fromSignalForms<{ name: string }>((part) => required(part.name));
 * }
 * ```
 */
export function fromSignalForms<T extends object>(schema: SchemaOrSchemaFn<T>): TreeListStandardSchema {
  const parent = inject(Injector);

  const validate = (row: unknown): TreeListSchemaResult | Promise<TreeListSchemaResult> => {
    // A form for each check, since several rows may be checked at once.
    const injector = Injector.create({ parent, providers: [] });
    const fields = form(signal({ ...(row as T) }), schema, { injector }) as FieldTree<unknown>;
    const finish = (): TreeListSchemaResult => {
      const issues = fields()
        .errorSummary()
        .map((error) => issueOf(error, fields));
      injector.destroy();
      return issues.length ? { issues } : {};
    };
    return fields().pending() ? whenSettled(fields, injector).then(finish) : finish();
  };
  // Signal Forms skips the rules of a field that is undefined.
  return { emptyValue: null, '~standard': { validate: (row) => untracked(() => validate(row)) } };
}

function whenSettled(fields: FieldTree<unknown>, injector: DestroyableInjector): Promise<void> {
  return new Promise((resolve) => effect(() => fields().pending() || resolve(), { injector }));
}

function issueOf(error: ValidationError.WithFieldTree, root: FieldTree<unknown>): TreeListSchemaIssue {
  // A field's name is that of its form, and then its keys.
  const path = error.fieldTree().name().slice(root().name().length).split('.').filter(Boolean);
  const { min, max, minLength, maxLength, issue } = error as unknown as Record<string, unknown>;
  const asReactiveForms: Record<string, Record<string, unknown> | undefined> = {
    min: { min: { min } },
    max: { max: { max } },
    minLength: { minlength: { requiredLength: minLength } },
    maxLength: { maxlength: { requiredLength: maxLength } },
  };
  const message = error.message ?? (issue as TreeListSchemaIssue | undefined)?.message ?? '';
  return { path, message, errors: asReactiveForms[error.kind] ?? { [error.kind]: true } };
}
