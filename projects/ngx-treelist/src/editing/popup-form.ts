import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import type { RowsHint, Untyped } from '../model/column-templates';
import { injectFromList } from '../model/owning-list';
import { Dialogs } from './dialogs/dialogs';

/** The context of a `tlPopupForm` template. */
export interface TreeListPopupFormContext<T> {
  /** The form of the edit, with a control for each field. */
  readonly $implicit: FormGroup;
  /** The row that is being edited. */
  readonly item: T;
  /** Whether the row is being added. */
  readonly isNew: boolean;
}

/**
 * Marks a template that replaces the fields of the popup editor. Its implicit value is the form.
 *
 * @example
 * ```html
 * <ng-template tlPopupForm let-form>
 *   <label [formGroup]="form">Name <input formControlName="name" /></label>
 * </ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[tlPopupForm]' })
export class TreeListPopupForm<T = Untyped> {
  /** Bind the list's rows here to give the template's `item` its type. The value is not used otherwise. */
  readonly tlPopupForm = input<RowsHint<T>>();

  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => inject(Dialogs).formTemplates.add(template));
  }

  static ngTemplateContextGuard<T>(
    _: TreeListPopupForm<T>,
    context: unknown,
  ): context is TreeListPopupFormContext<T> {
    return !!context;
  }
}
