import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { isSaveKey } from '../../editing/edit-keys';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { isComposing, widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { draftsOf } from './open-drafts';
import { OpenEditor } from './open-editor';

/** The most rows that a key press searches for the next editor. */
const MAX_ROWS_SEARCHED = 1000;

/** A cell whose editor is always open, and the keys that save it and lead to the next. */
@Component({
  selector: 'tl-open-cell',
  imports: [OpenEditor],
  template: `<tl-open-editor [session]="session()" [column]="column()" [label]="label()" />`,
  styleUrl: './open-cell.css',
  host: {
    '[class.tl-unsaved]': 'session().wasSubmitted() && !session().isSaving()',
    '(change)': 'onLeave()',
    '(focusout)': 'onLeave($event)',
    '(keydown)': 'onKeydown($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OpenCell<T> {
  readonly row = input.required<RowView<T>>();
  readonly column = input.required<TreeListColumn<T>>();

  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly drafts = computed(() => draftsOf<T>(this.column())!);
  private readonly key = computed(() => this.row().key);
  private readonly value = computed(() => this.column().read()(this.row().item));
  private readonly untouched = computed(() => {
    const [drafts, key] = [this.drafts(), this.key()];
    this.value();
    drafts.ended();
    return untracked(() => drafts.start(key));
  });

  protected readonly session = computed(() => this.drafts().of(this.key()) ?? this.untouched());
  protected readonly label = computed(() => {
    const name = this.column() === this.layout.treeColumn() ? '' : this.layout.nameOf(this.row().item);
    return [this.column().label(), name].filter(Boolean).join(', ');
  });

  /** Saves on blur. A refused value is not sent again just because the focus moved. */
  protected onLeave(event?: FocusEvent): void {
    const next = event?.relatedTarget as Element | null | undefined;
    if (next?.closest('.cdk-overlay-pane') && !next.closest('.tl-root')) return;
    const [drafts, key] = [this.drafts(), this.key()];
    // Focus also leaves while Angular is drawing, when no signal may be written.
    queueMicrotask(() => drafts.of(key)?.wasRefused || void drafts.save(key));
  }

  protected onKeydown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || isComposing(event) || target.matches('[aria-expanded="true"]')) return;
    if (event.key === 'Escape') return this.drafts().discard(this.key());
    const direction = event.shiftKey || event.key === 'ArrowUp' ? -1 : 1;
    const isArrow =
      /^Arrow(Up|Down)$/.test(event.key) && !event.altKey && target.matches('.tl-field > input');
    if (event.key === 'Tab') {
      if (this.focusNextEditor(direction, this.layout.dataColumns())) event.preventDefault();
    } else if (isArrow || isSaveKey(event)) {
      event.preventDefault();
      const session = this.session();
      const mayGo = isArrow || !session.isChanged || session.form.valid;
      void this.drafts().save(this.key());
      if (mayGo) this.focusNextEditor(direction, [this.column()]);
    }
  }

  /** Focuses the next open editor among these columns, if there is one. */
  private focusNextEditor(direction: number, columns: readonly TreeListColumn<T>[]): boolean {
    const ordered = direction < 0 ? [...columns].reverse() : columns;
    for (let distance = 0; distance <= MAX_ROWS_SEARCHED; distance++) {
      const row = this.listedRows.at(this.row().index + distance * direction);
      if (!row) break;
      const ahead = distance ? ordered : ordered.slice(ordered.indexOf(this.column()) + 1);
      const column = ahead.find((other) => draftsOf(other)?.isOpenIn(row.key));
      if (column) return this.focusEditor(row.key, column);
    }
    return false;
  }

  private focusEditor(key: RowKey, column: TreeListColumn<T>): true {
    this.focus.moveTo({ key, column });
    const editor = this.focus.element()?.querySelector('tl-open-editor');
    if (editor) widgetsIn(editor)[0]?.focus({ preventScroll: true });
    return true;
  }
}
