import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { ColumnBase } from '../../model/column-base';
import { TreeListCell, TreeListHeader, Untyped } from '../../model/column-templates';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TreeListCommand } from './command-button';

/**
 * A column of command buttons. Without a template, it shows the buttons that the edit mode needs. A template inside it
 * gets the row.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="inline">
 *   <tl-column field="name" />
 *   <tl-command-column />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-command-column',
  imports: [TreeListCommand],
  providers: [{ provide: ColumnBase, useExisting: TreeListCommandColumn }],
  template: `
    <ng-template #buttons>
      <!-- eslint-disable @angular-eslint/template/elements-content -- each button brings its own label -->
      @if (editMode() !== 'none') {
        <button tlCommand="add" iconOnly></button>
      }
      @if (editMode() === 'inline' || editMode() === 'popup') {
        <button tlCommand="edit" iconOnly></button>
      }
      <button tlCommand="delete" iconOnly></button>
      @if (editMode() === 'batch') {
        <button tlCommand="revert" iconOnly></button>
      }
      @if (editMode() !== 'none' && editMode() !== 'popup') {
        <button tlCommand="save" showInEdit iconOnly></button>
        <button tlCommand="cancel" showInEdit iconOnly></button>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListCommandColumn<T = Untyped> extends ColumnBase<T> {
  protected readonly editMode = computed(() => this.list()?.editMode());
  private readonly messages = injectMessages(listMessages);
  private readonly buttons = viewChild('buttons', { read: TemplateRef });
  private readonly marked = contentChild(TreeListCell, { read: TemplateRef });
  private readonly first = contentChild(TemplateRef, { descendants: false });
  private readonly firstButton = contentChild(TreeListCommand);
  private readonly ownTemplate = computed(() => {
    const isHeader =
      this.first()?.elementRef.nativeElement === this.headerTemplate()?.elementRef.nativeElement;
    return this.marked() ?? (isHeader ? undefined : this.first());
  });

  /** @internal */
  readonly headerTemplate = contentChild(TreeListHeader, { read: TemplateRef });
  /** @internal */
  readonly cellTemplate = computed(() => this.ownTemplate() ?? this.buttons());
  /** @internal */
  readonly label = computed(() => this.title() || this.messages().actions);
  /** @internal */
  readonly id = computed(() => `commands:${this.title() ?? ''}`);
  /** @internal */
  readonly classes = signal('tl-commands');
  /** @internal */
  readonly naturalSize = computed(() => ({ width: this.ownTemplate() ? 270 : 116, flex: 0 }));

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      afterNextRender(() => {
        if (this.firstButton() && !this.ownTemplate())
          console.warn(
            'ngx-treelist: The buttons in a <tl-command-column> are not shown. Put them in an <ng-template>, so that each row gets its own.',
          );
      });
    }
  }
}
