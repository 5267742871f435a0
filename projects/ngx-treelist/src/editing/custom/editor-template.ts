import { booleanAttribute, Directive, input } from '@angular/core';
import { EditorTemplate, RowsHint, TreeListEditorContext, Untyped } from '../../model/column-templates';
import { EditorSupport } from './editor-support';

/**
 * Marks the template for a column's editor. Its implicit value is the field's form control.
 *
 * @example
 * ```html
 * <tl-column field="rating">
 *   <ng-template tlEditor let-control><input type="range" [formControl]="control" /></ng-template>
 * </tl-column>
 * ```
 */
@Directive({
  selector: 'ng-template[tlEditor]',
  providers: [{ provide: EditorTemplate, useExisting: TreeListEditor }],
})
export class TreeListEditor<T = Untyped> {
  /** Bind the list's rows here to give the template's `item` its type. The value is not used otherwise. */
  readonly tlEditor = input<RowsHint<T>>();
  /**
   * Whether the control holds a `Date` where the row holds text or a number, as a date picker needs. Material's pickers
   * get one anyway.
   */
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
