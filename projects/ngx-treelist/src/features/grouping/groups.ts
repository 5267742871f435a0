import { computed, inject, Injectable, Signal, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { GroupedRows, NodeId, NONE, ROOT, RowGroup, RowGroups, RowKey } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout, sameItems } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { LayoutWithPlaceholders, ListedRows } from '../../model/listed-rows';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Registry } from '../../shared/registry';
import { groupingMessages } from '../../shared/texts/grouping-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { groupLevel, GroupLevel } from './group-levels';

const KEY_START = '\u2063group';

/** Which groups are closed: all or none, but for those that were toggled, by their paths. */
export interface ClosedGroups {
  readonly allClosed: boolean;
  readonly toggled: ReadonlySet<string>;
}

/** The groups of a list's rows, and their rows in the list. */
@Injectable()
export class Groups<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly columns = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly query = inject<Query<T>>(Query);
  private readonly gate = inject(EditGate);
  private readonly locale = injectInputs().activeLocale;
  private readonly messages = injectMessages(groupingMessages);

  readonly fields = new Registry<Signal<readonly string[]>>();
  readonly closed = signal<ClosedGroups>({ allClosed: false, toggled: new Set() });

  readonly groupedColumns = computed(
    () =>
      [...new Set(this.rows.remote() ? [] : this.fields.last()?.())].flatMap(
        (field) => this.columns.byField(field) ?? [],
      ),
    { equal: sameItems },
  );
  private readonly descending = computed(
    () =>
      this.groupedColumns().map(
        (column) => this.query.sort()?.find(({ field }) => field === column.id())?.direction === 'desc',
      ),
    { equal: sameItems },
  );
  readonly levels = computed<readonly GroupLevel<T>[]>(() =>
    this.groupedColumns().map((column, at) =>
      groupLevel(column, this.descending()[at], this.locale(), this.messages()),
    ),
  );
  readonly isActive = computed(() => this.groupedColumns().length > 0);

  /** The levels that the model is sorted by, which follows `levels` when the list next takes in its inputs. */
  private readonly appliedLevels = computed(
    () => this.rows.model().sortRules.filter((rule): rule is GroupLevel<T> => 'labelOf' in rule),
    { equal: sameItems },
  );
  private readonly index = computed(() => this.rows.model().index);
  private readonly all = computed(() => {
    this.index();
    return this.appliedLevels().length ? new RowGroups(this.rows.tree, this.appliedLevels()) : undefined;
  });
  /** Notifies after every change of the rows, with the same object. */
  readonly counted = computed(
    () => {
      const all = this.all();
      this.rows.model();
      untracked(() => all?.recount());
      return all;
    },
    { equal: () => false },
  );
  private readonly layout = computed(() => this.counted() && this.layoutOf(this.counted()!, this.closed()));

  constructor() {
    this.query.topLevelRules.add(this.levels);
    inject(ListedRows).layouts.add(this.layout);
    inject(Expander)
      .changes.pipe(takeUntilDestroyed())
      .subscribe(({ all, open }) => all && this.closed.set({ allClosed: !open, toggled: new Set() }));
  }

  isOpen(group: RowGroup, { allClosed, toggled } = this.closed()): boolean {
    return allClosed === (toggled.size > 0 && toggled.has(group.path));
  }

  /** Closing waits for an open edit, whose row may be in the group. */
  setOpen(group: RowGroup, open: boolean): void {
    const set = (): void =>
      this.closed.update(({ allClosed, toggled }) => {
        const paths = new Set(toggled);
        paths[open === allClosed ? 'add' : 'delete'](group.path);
        return { allClosed, toggled: paths };
      });
    if (untracked(() => this.isOpen(group)) === open) return;
    if (open) set();
    else this.gate.run(set);
  }

  keyOf(group: RowGroup): RowKey {
    return KEY_START + group.path;
  }

  /** The group that a row heads, or else the innermost one that it is in. */
  at(node: NodeId): RowGroup | undefined {
    return node > ROOT ? this.counted()?.groupOf(node) : this.counted()?.byNode(node);
  }

  levelOf({ depth }: RowGroup): GroupLevel<T> {
    return this.appliedLevels()[depth];
  }

  headingOf(group: RowGroup): string {
    const { column, labelOf } = this.levelOf(group);
    return this.messages().groupHeading(column.label(), labelOf(group.key));
  }

  isGroupedBy(column: TreeListColumn<T>): boolean {
    return this.groupedColumns().includes(column);
  }

  private layoutOf(groups: RowGroups<T>, closed: ClosedGroups): LayoutWithPlaceholders {
    const { visible, index } = this.rows.tree;
    const laid = new GroupedRows(visible, groups, (group) => this.isOpen(group, closed));
    return Object.assign(laid, {
      nodeOf: (key: RowKey) =>
        typeof key === 'string' && key.startsWith(KEY_START)
          ? (groups.byPath(key.slice(KEY_START.length))?.node ?? NONE)
          : index.find(key),
      isPlaceholder: (node: NodeId) => !!groups.byNode(node),
      placeholderKeyOf: (node: NodeId) => this.keyOf(groups.byNode(node)!),
      viewOf: (node: NodeId) => ({
        isGroup: true,
        hasChildren: true,
        expanded: laid.isOpen(groups.byNode(node)!),
      }),
      reveal: (node: NodeId) => {
        for (const group of node > ROOT && this.rows.tree.keeps(node) ? groups.groupOf(node).line : [])
          this.setOpen(group, true);
      },
    });
  }
}
