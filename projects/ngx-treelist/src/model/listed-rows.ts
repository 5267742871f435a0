import { computed, inject, Injectable, Signal, signal } from '@angular/core';
import { DRAFT, NodeId, RowKey, RowLayout, RowList, SparseRows } from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import { Expander } from './expander';
import { followRename } from './follow-renames';
import { DRAFT_KEY, RowView } from './row-view';
import { Rows } from './rows';
import { injectInputs } from './tree-list-inputs';

const NO_ITEM = Object.freeze({});

export interface Paging {
  /** 0 turns paging off. */
  readonly size: Signal<number>;
  readonly page: Signal<number>;
  /** Changes the page at once, even under an open editor. */
  turnTo(page: number): void;
}

/** A layout with rows that the model does not have. */
export interface LayoutWithPlaceholders extends RowLayout {
  nodeOf(key: RowKey): NodeId;
  isPlaceholder(node: NodeId): boolean;
  placeholderKeyOf(node: NodeId): RowKey;
  /** What a placeholder has beyond the blank ones. */
  viewOf?(node: NodeId): Partial<RowView<never>>;
  /** Opens whatever hides a row, other than its ancestors. */
  reveal?(node: NodeId): void;
}

/** The rows that can be scrolled through, by index. */
@Injectable()
export class ListedRows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);

  readonly draft = signal<{ item: T; parentKey: RowKey | null } | null>(null);
  readonly paging = signal<Paging | null>(null);
  /** In server mode, the visible rows with placeholders for those that are not loaded. */
  readonly sparse = signal<Signal<SparseRows<T>> | null>(null);
  readonly layouts = new Registry<() => LayoutWithPlaceholders | undefined>();
  private readonly layout = computed<LayoutWithPlaceholders | undefined>(
    () => this.sparse()?.() ?? this.layouts.last()?.(),
    { equal: () => false },
  );
  /** Rows that stay in the DOM when they are scrolled out of view. */
  readonly focusedKey = signal<RowKey | null>(null);
  readonly editedKey = this.rows.editedKey;

  readonly list = computed(() => {
    const draft = this.draft();
    const place = draft && {
      parent: this.rows.nodeOf(draft.parentKey),
      atTop: this.inputs.newRowPosition() === 'top',
    };
    const paging = this.paging();
    return new RowList(this.rows.model(), place, paging?.size(), paging?.page(), this.layout());
  });
  readonly count = computed(() => this.list().count);

  constructor() {
    followRename(this.editedKey, (key) => this.editedKey.set(key));
    followRename(
      () => this.draft()?.parentKey ?? null,
      (parentKey) => this.draft.update((draft) => ({ ...draft!, parentKey })),
    );
  }

  nodeOf(key: RowKey): NodeId {
    return key === DRAFT_KEY ? DRAFT : (this.layout()?.nodeOf(key) ?? this.rows.nodeOf(key));
  }

  indexOf(key: RowKey | null): number {
    return key === null ? -1 : this.list().indexOf(this.nodeOf(key));
  }

  at(index: number): RowView<T> | undefined {
    return index < 0 ? undefined : this.slice(index, index + 1)[0];
  }

  slice(start: number, end: number): RowView<T>[] {
    const { index, expansion } = this.rows.model();
    const sparse = this.layout();
    return this.list()
      .slice(start, end)
      .map((row, at) => {
        if (sparse?.isPlaceholder(row.node)) {
          const blank = { item: NO_ITEM as T, hasChildren: false, expanded: false, parked: false };
          return {
            ...row,
            ...blank,
            key: sparse.placeholderKeyOf(row.node),
            index: start + at,
            isPlaceholder: true,
            ...sparse.viewOf?.(row.node),
          };
        }
        const isDraft = row.node === DRAFT;
        const hasChildren = this.expander.hasChildren(row.node);
        return {
          node: row.node,
          level: row.level,
          position: row.position,
          siblingCount: row.siblingCount,
          overallIndex: row.overallIndex,
          key: isDraft ? DRAFT_KEY : index.keyOf(row.node),
          item: isDraft ? this.draft()!.item : index.items[row.node],
          index: start + at,
          hasChildren,
          expanded: hasChildren && expansion.isOpen(row.node),
          parked: false,
        };
      });
  }

  /** Opens ancestors and turns pages until the row is in the list. Returns its index, or -1. */
  revealRow(key: RowKey): number {
    if (this.indexOf(key) >= 0) return this.indexOf(key);
    const parentKey = key === DRAFT_KEY ? (this.draft()?.parentKey ?? null) : null;
    if (parentKey !== null) this.expander.set(parentKey, true, true);
    const node = this.rows.nodeOf(parentKey ?? key);
    if (node > 0 && this.rows.model().keeps(node)) this.expander.openAncestors(node);
    this.layout()?.reveal?.(node);
    const page = this.list().pageOf(this.nodeOf(key));
    if (page >= 0) this.paging()?.turnTo(page);
    return this.indexOf(key);
  }
}
