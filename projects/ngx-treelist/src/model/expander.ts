import { inject, Injectable, signal } from '@angular/core';
import { NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { Registry } from '../shared/registry';
import { Rows } from './rows';
import { injectInputs } from './tree-list-inputs';

/** What a feature that loads rows on demand tells the list. */
export interface UnloadedRows {
  /** Whether a row without loaded children may have some. It may read signals. */
  mayHaveChildren(node: NodeId): boolean;
  /** Resolves, once the row's children are there, to whether they could be loaded. */
  load(key: RowKey): Promise<boolean>;
  /** Loads what it takes to find a row, and resolves to whether it was found. */
  seek(key: RowKey): Promise<boolean>;
}

/** Opens and closes rows. */
@Injectable()
export class Expander<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);

  readonly unloaded = signal<UnloadedRows | null>(null);
  /** Asked before a single row opens. A guard that keeps the row closed may open it later. */
  readonly openGuards = new Registry<(node: NodeId) => boolean>();
  /** After each change. `key` is null when many rows changed, and `all` says whether every row did. */
  readonly changes = new Subject<{ key: RowKey | null; open: boolean; all: boolean }>();

  hasChildren(node: NodeId): boolean {
    if (node <= ROOT) return false;
    const { visible, index } = this.rows.model();
    if (index.hierarchy.childCount(node)) return visible.countBelow(node) > 0;
    return !!this.unloaded()?.mayHaveChildren(node);
  }

  isExpanded(key: RowKey): boolean {
    const node = this.rows.nodeOf(key);
    return this.hasChildren(node) && this.rows.model().expansion.isOpen(node);
  }

  /** `isForced` skips the `openGuards`. */
  set(key: RowKey, open: boolean, isForced = false): void {
    this.rows.catchUp();
    const node = this.rows.nodeOf(key);
    if (node <= ROOT || this.rows.model().expansion.isOpen(node) === open) return;
    if (open && !isForced && this.openGuards.last()?.(node)) return;
    this.rows.updateShown((model) => model.setOpen(model.index.find(key), open));
    this.changes.next({ key, open, all: false });
    if (!this.hasChildren(node)) return;
    (open ? this.inputs.rowExpand : this.inputs.rowCollapse).emit({ key, item: this.rows.itemOf(key)! });
  }

  toggle(key: RowKey): void {
    this.set(key, !this.isExpanded(key));
  }

  setAll(open: boolean): void {
    this.rows.update((model) => model.setAllOpen(open));
    this.changes.next({ key: null, open, all: true });
  }

  openAncestors(node: NodeId): void {
    this.open(this.rows.model().index.hierarchy.ancestorsOf(node));
  }

  openSiblings(node: NodeId): void {
    if (node <= ROOT) return;
    const parentKey = this.rows.parentKeyOf(this.rows.model().index.keyOf(node));
    const open = (): void => {
      const siblings = this.rows.model().index.childrenOf(this.rows.nodeOf(parentKey));
      this.open(
        [...siblings].filter((sibling) => this.hasChildren(sibling) && !this.openGuards.last()?.(sibling)),
      );
    };
    const remote = this.rows.remote();
    if (remote) remote.withChildren(parentKey, open);
    else open();
  }

  async seek(key: RowKey): Promise<boolean> {
    return (await this.unloaded()?.seek(key)) ?? false;
  }

  private open(nodes: NodeId[]): void {
    const { expansion } = this.rows.model();
    const closed = nodes.filter((node) => !expansion.isOpen(node));
    if (!closed.length) return;
    this.rows.updateShown((model) => model.setManyOpen(closed, true));
    this.changes.next({ key: null, open: true, all: false });
  }
}
