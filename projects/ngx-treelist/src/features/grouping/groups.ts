import { computed, effect, inject, Injectable, Signal, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  FieldValues,
  GroupedRows,
  NextView,
  NodeId,
  NONE,
  readFields,
  ROOT,
  RowGroup,
  RowGroups,
  RowKey,
  SortRule,
  Steps,
  TreeIndex,
} from 'ngx-treelist/core';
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

/** Which groups are closed: all or none, except for the toggled ones, which are listed by path. */
export interface ClosedGroups {
  readonly allClosed: boolean;
  readonly toggled: ReadonlySet<string>;
}

function levelsAmong<T>(rules: readonly SortRule<T>[]): GroupLevel<T>[] {
  return rules.filter((rule): rule is GroupLevel<T> => 'labelOf' in rule);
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

  /** The levels that the model is sorted by. They follow `levels` when the list next applies its inputs. */
  private readonly appliedLevels = computed(() => levelsAmong(this.rows.model().sortRules), {
    equal: sameItems,
  });
  private readonly index = computed(() => this.rows.model().index);
  /** The groups of a long list, which are prepared before its rows are shown. */
  private prepared: { index: TreeIndex<T>; groups: RowGroups<T> } | undefined;
  private readonly all = computed(() => {
    const [index, levels] = [this.index(), this.appliedLevels()];
    return levels.length
      ? (this.preparedFor(index, levels) ?? new RowGroups(this.rows.tree, levels))
      : undefined;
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
    this.rows.updater.preparers.add((next) => this.prepare(next));
    const { layouts, editedKey } = inject(ListedRows);
    layouts.add(this.layout);
    // A slow save may move a row into a closed group while its next cell is being edited.
    effect(() => {
      const key = editedKey();
      if (key !== null && this.counted()) untracked(() => this.layout()!.reveal!(this.rows.nodeOf(key)));
    });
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

  /**
   * Returns the values that put a row into this row's group. Levels that group by ranges have no single value, and are
   * skipped.
   */
  valuesAt(node: NodeId): FieldValues {
    const group = this.at(node);
    const member = group && this.rows.tree.index.items[group.rows[0]];
    const columns = (member ? group.lineage : [])
      .map((each) => this.levelOf(each))
      .filter(({ isRange }) => !isRange)
      .map(({ column }) => column);
    return readFields(
      member,
      columns.filter((column) => column.isEditable(member!)).map((column) => column.field()),
    );
  }

  headingOf(group: RowGroup): string {
    const { column, labelOf } = this.levelOf(group);
    return this.messages().groupHeading(column.label(), labelOf(group.key));
  }

  isGroupedBy(column: TreeListColumn<T>): boolean {
    return this.groupedColumns().includes(column);
  }

  private preparedFor(index: TreeIndex<T>, levels: readonly GroupLevel<T>[]): RowGroups<T> | undefined {
    const { prepared } = this;
    return prepared?.index === index && sameItems(prepared.groups.rules, levels)
      ? prepared.groups
      : undefined;
  }

  private *prepare({ index, order }: NextView<T>): Steps<(() => void) | void> {
    const levels = levelsAmong(order.rules);
    if (this.preparedFor(index, levels)) return;
    const groups = levels.length ? new RowGroups(this.rows.tree, levels) : undefined;
    if (groups) yield* groups.readRows();
    return () => (this.prepared = groups && { index, groups });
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
        for (const group of node > ROOT && this.rows.tree.keeps(node) ? groups.groupOf(node).lineage : [])
          this.setOpen(group, true);
      },
    });
  }
}
