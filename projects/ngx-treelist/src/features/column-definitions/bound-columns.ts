import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import type { TreeIndex } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import type { TreeListColumnDefinition } from './column-definition';
import { TreeListColumns } from './columns';
import { columnsFromRows, FoundColumn } from './columns-from-rows';

/**
 * Gives a list columns from an array of definitions, or from the fields of its rows. They come after the columns in the
 * markup, but before a command column at its end.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" [columns]="[{ field: 'name' }, { field: 'price', type: 'number' }]" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[columns], tl-tree-list[autoColumns]' })
export class TreeListBoundColumns<T = Untyped> {
  /** The list's own `data` binding. The compiler checks the field names in `columns` against its row type. */
  readonly data = input<readonly T[] | null | undefined>();
  /** The column definitions. */
  readonly columns = input<readonly TreeListColumnDefinition<NoInfer<T>>[] | null | undefined>();
  /** Whether to add a column for each field that has none. The fields that make the hierarchy are left out. */
  readonly autoColumns = input(false, { transform: booleanAttribute });

  constructor() {
    inject(Extensions).columnSources.add(BoundColumnsOutlet);
  }
}

@Component({
  selector: 'tl-bound-columns',
  imports: [TreeListColumns],
  template: `
    <tl-columns [columns]="settings.columns()" />
    <tl-columns [columns]="automatic()" />
  `,
  host: { class: 'tl-bound-columns', hidden: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BoundColumnsOutlet {
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly rows = inject(Rows);
  private readonly layout = inject(ColumnLayout);
  protected readonly settings = inject(TreeListBoundColumns);

  /** Only newly loaded rows are looked at, so that no column comes or goes as rows are edited, deleted or loading. */
  private readonly index = computed(() => this.rows.model().index);
  private readonly found = linkedSignal<TreeIndex<unknown>, readonly FoundColumn[]>({
    source: this.index,
    computation: ({ items, rowCount }, previous) =>
      rowCount ? columnsFromRows(items, untracked(this.rows.fields)) : (previous?.value ?? []),
  });

  protected readonly automatic = computed(() => {
    if (!this.settings.autoColumns()) return null;
    const others = this.layout
      .all()
      .filter(({ element }) => !this.element.lastElementChild!.contains(element));
    const taken = new Set(others.map((column) => column.id()));
    return this.found().filter(({ field }) => !taken.has(field));
  });
}
