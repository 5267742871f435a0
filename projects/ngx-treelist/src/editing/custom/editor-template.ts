import { booleanAttribute, Directive, input } from '@angular/core';
import { EditorTemplate, RowsHint, TreeListEditorContext, Untyped } from '../../model/column-templates';
import { EditorSupport } from './editor-support';

/** Marks the template for a column's editor. Its implicit value is the field's control. */
@Directive({
  selector: 'ng-template[tlEditor]',
  providers: [{ provide: EditorTemplate, useExisting: TreeListEditor }],
})
export class TreeListEditor<T = Untyped> {
  /** Bind the rows to have `item` typed. */
  readonly tlEditor = input<RowsHint<T>>();
  /** Gives the control a `Date` where the row has text or a number, for a date picker. Material's get one anyway. */
  readonly asDate = input(false, { transform: booleanAttribute });
  /** @internal */
  readonly support = EditorSupport;

  static ngTemplateContextGuard<T>(
    _: TreeListEditor<T>,
    context: unknown,
  ): context is TreeListEditorContext<T> {
    return !!context;
  }
}
