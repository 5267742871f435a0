import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import type { RowsHint, Untyped } from '../model/column-templates';
import { injectFromList } from '../model/owning-list';
import { Dialogs } from './dialogs/dialogs';

/** What a `tlPopupForm` template gets. */
export interface TreeListPopupFormContext<T> {
  readonly $implicit: FormGroup;
  readonly item: T;
  readonly isNew: boolean;
}

/** Marks a template to show in the popup in place of its fields. Its implicit value is the form. */
@Directive({ selector: 'ng-template[tlPopupForm]' })
export class TreeListPopupForm<T = Untyped> {
  /** Bind the rows to have `item` typed. */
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
