import { CdkTreeNode } from '@angular/cdk/tree';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { sameKey } from 'ngx-treelist/core';
import { Requests } from '../changes/requests';
import { UnsavedChanges } from '../changes/unsaved-changes';
import { CellEditor } from '../editing/cell-editor';
import { OpenEdit } from '../editing/open-edit';
import type { CellView } from '../model/cell-view';
import { ColumnLayout } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { Query } from '../model/query';
import { RowContext } from '../model/row-context';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { ComponentSlot } from '../shared/component-slot';
import { MarkedText } from '../shared/marked-text';
import { Notices } from '../shared/notices';
import { Focus } from '../viewport/focus';
import { Frame } from '../viewport/frame';
import type { RowSlot } from './body';
import { cellView } from './cell-view';
import { RichCell } from './rich-cell';

@Component({
  selector: 'tl-row',
  imports: [CellEditor, MarkedText, ComponentSlot, RichCell],
  providers: [
    { provide: CdkTreeNode, useExisting: Row },
    { provide: RowContext, useExisting: Row },
  ],
  templateUrl: './row.html',
  host: {
    class: 'tl-row',
    '[class]': 'classes()',
    '[attr.role]': 'isGrid ? "row" : "treeitem"',
    '[attr.tabindex]': 'stop() === null ? 0 : -1',
    '[attr.data-index]': 'row().index',
    '[attr.aria-rowindex]': 'isGrid ? row().overallIndex + frame.headRowCount() + 1 : null',
    '[attr.aria-posinset]': 'row().position + 1',
    '[attr.aria-setsize]': 'row().siblingCount',
    '[attr.aria-expanded]': 'row().hasChildren ? row().expanded : null',
    '[attr.aria-selected]': 'isSelected()',
    '[attr.aria-busy]': 'isPending() || (row().isPlaceholder && !row().isGroup) || null',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Row<T> extends CdkTreeNode<RowSlot<T>> implements RowContext<T> {
  readonly slot = input.required<RowSlot<T>>();
  readonly row = computed(() => this.slot().row());

  private readonly inputs = injectInputs<T>();
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly focusState = inject<Focus<T>>(Focus);
  private readonly requests = inject(Requests);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly notices = inject(Notices);
  private readonly query = inject(Query);
  private readonly rereadCount = inject(Rows).rereadCount;
  private readonly key = computed(() => this.row().key);
  private readonly itemWithUnsaved = computed(() => this.unsaved.itemOf(this.key(), this.row().item)!);
  protected readonly frame = inject(Frame);
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  protected readonly extensions = inject<Extensions<T>>(Extensions);
  protected readonly isGrid = this.inputs.pattern === 'treegrid';

  protected readonly session = computed(() => this.openEdit.sessionIn(this.key()));
  protected readonly isPending = computed(
    () =>
      this.requests.isPending(this.key()) ||
      this.unsaved.isSaving(this.key()) ||
      !!this.session()?.isSaving(),
  );
  protected readonly isSelected = computed(
    () => this.extensions.selectedStates.all().at(-1)?.(this.row()) ?? null,
  );
  /** The column that holds the tab stop, null if the row itself does, and undefined if it is elsewhere. */
  protected readonly stop = computed(() => {
    const { key, column } = this.focusState.stop();
    return key === this.key() ? column : undefined;
  });

  protected readonly cells = computed(() => {
    this.rereadCount();
    const row = this.row();
    const item = this.session()?.draft() ?? this.itemWithUnsaved();
    const shown = item === row.item ? row : { ...row, item };
    const cells = this.layout
      .drawn()
      .map((placed) => cellView(shown, placed, this.extensions, this.query.highlight()));
    return this.extensions.cellLayouts
      .all()
      .reduce<readonly CellView<T>[]>((sofar, lay) => lay(shown, sofar), cells);
  });

  protected readonly classes = computed(() => {
    this.rereadCount();
    const row = this.row();
    return [
      row.parked && 'tl-parked',
      this.stop() === null && 'tl-stop',
      this.session() && 'tl-edited',
      sameKey(this.notices.current()?.key, row.key) && 'tl-failed',
      !row.isPlaceholder && this.inputs.rowClass()?.(row.item),
      ...this.extensions.rowClasses.all().map((classOf) => classOf(row)),
    ]
      .filter(Boolean)
      .join(' ');
  });

  override get level(): number {
    return this.row().level;
  }
}
