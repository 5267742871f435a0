import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import { TreeListColumn } from '../../model/column';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { injectFromList } from '../../model/owning-list';
import { isTyping } from '../../shared/shortcut';
import { widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { OpenCell } from './open-cell';
import { OpenDrafts, TreeListEditorInputEvent } from './open-drafts';

/**
 * Shows a column's editor in every row that can be edited. It needs no `editMode`, and each change raises `onUpdate`.
 *
 * @example
 * ```html
 * <tl-column field="count" type="number" alwaysOpen (editorInput)="preview($event.key, $event.value)" />
 * ```
 */
@Directive({ selector: 'tl-column[alwaysOpen]' })
export class TreeListAlwaysOpen<T = Untyped> {
  private readonly entered = new Subject<TreeListEditorInputEvent<T>>();
  private readonly column = inject(TreeListColumn);

  /** Whether the column's editors are always shown. */
  readonly alwaysOpen = input(true, { transform: booleanAttribute });
  /** Emits on every keystroke in one of the editors, before anything is saved. */
  readonly editorInput = outputFromObservable(this.entered);

  /** @internal */
  readonly drafts = injectFromList(
    () => this.joinList(),
    [OpenDrafts, { provide: TreeListColumn, useValue: this.column }],
  );

  private joinList(): OpenDrafts<T> {
    const [extensions, focus] = [inject<Extensions<T>>(Extensions), inject(Focus)];
    const drafts = inject<OpenDrafts<T>>(OpenDrafts);
    drafts.inputs.subscribe(this.entered);
    drafts.switches.add(this.alwaysOpen);
    extensions.cellComponents.add(({ key }, column) =>
      column === this.column && drafts.isOpenIn(key) ? OpenCell : null,
    );
    extensions.keys.add((event) => focus.stop().column === this.column && this.enterEditor(event));
    return drafts;
  }

  private enterEditor(event: KeyboardEvent): boolean {
    const editor = (event.target as Element).querySelector('tl-open-editor');
    const field = editor && widgetsIn(editor)[0];
    if (!field) return false;
    const startsText =
      isTyping(event) && !' *'.includes(event.key) && field.matches('[type="text"], textarea');
    if (!startsText && event.key !== 'Enter' && event.key !== 'F2') return false;
    field.focus();
    if (event.key === 'Enter' && field.matches('[type="checkbox"]')) field.click();
    if (startsText) {
      (field as HTMLInputElement).value = event.key;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
    return true;
  }
}
