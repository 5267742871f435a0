import { Directive, inject, Injector, Signal } from '@angular/core';
import { Change, isBlank, NodeId, readField, ROOT, RowKey } from 'ngx-treelist/core';
import type { Cause } from '../../changes/entry';
import { NewRows } from '../../changes/new-rows';
import { Pipeline } from '../../changes/pipeline';
import { NodeSettings } from '../../features/node-types/node-settings';
import { TreeListSelection } from '../../features/selection/selection';
import { ColumnLayout } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { isMounted } from '../../model/mounted-row';
import { Permissions } from '../../model/permissions';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { TreeBase } from '../tree-list/tree-base';
import { IndexPaths } from './index-paths';

/** A node of a tree view, as its events and methods describe it. */
export interface TreeViewNodeRef<T> {
  /** The node's key. */
  readonly key: RowKey;
  /** The node's row in the data. */
  readonly item: T;
  /** The text that the node shows. */
  readonly text: string;
  /** The node's index path, such as "0.1.2". Each number is a position among siblings. */
  readonly path: string;
  /** The name of the mount that the node comes from, if it is mounted. */
  readonly source: string | undefined;
}

/**
 * The base class of `TreeView`, with the methods that find and change nodes. Changes raise the same cancellable events
 * as in a list.
 */
@Directive()
export abstract class TreeViewNodes<T> extends TreeBase<T> {
  protected readonly nodes = inject<Rows<T>>(Rows);
  protected readonly opener = inject(Expander);
  protected readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly changes = inject<Pipeline<T>>(Pipeline);
  private readonly newRows = inject<NewRows<T>>(NewRows);
  private readonly editGate = inject(EditGate);
  private readonly permissions = inject(Permissions);
  private readonly paths = inject(IndexPaths);
  private readonly injector = inject(Injector);

  protected abstract readonly shownField: Signal<string>;

  /** Looked up late, since the directive is made after the component. */
  protected get selection(): TreeListSelection<T> | null {
    return this.injector.get(TreeListSelection, null, { self: true, optional: true });
  }

  /**
   * Resolves to the node at an index path such as "0.1.2", after loading and opening its ancestors. Rejects if there is
   * none.
   */
  async nodeAt(path: string): Promise<TreeViewNodeRef<T>> {
    const key = await this.paths.keyAt(path);
    await this.reveal(key);
    return this.refOf(this.nodeOrThrow(key));
  }

  /** Finds a node as `nodeAt` does, and selects it alone. */
  async selectPath(path: string): Promise<TreeViewNodeRef<T>> {
    const { selection } = this;
    if (!selection)
      throw usageError('selectPath() needs a selection: set selectionMode="single" on the tree.');
    const node = await this.nodeAt(path);
    selection.choose(node.key, { only: true });
    return node;
  }

  /** Returns the loaded nodes that have exactly this text, or that pass a test. */
  findNodes(test: string | ((item: T) => boolean)): TreeViewNodeRef<T>[] {
    this.nodes.sync();
    const { items, hierarchy } = this.nodes.model().index;
    const passes =
      typeof test === 'function' ? test : (item: T): boolean => this.layout.nameOf(item) === test;
    const found = hierarchy.subtree(ROOT).filter((node) => node !== ROOT && passes(items[node]));
    return this.paths.pathsOf(found).map((path, at) => this.refOf(found[at], path));
  }

  /**
   * Adds a node under a parent, or at the top level. An item with no id is given one. Resolves to the new key, or to
   * null if the node was refused.
   */
  async addNode(item: Partial<T>, parentKey: RowKey | null = null): Promise<RowKey | null> {
    if (parentKey !== null) {
      this.nodeOrThrow(parentKey);
      if (!this.permissions.allows('addChild', parentKey)) return null;
      if ((await this.opener.unloaded()?.load(parentKey)) === false) return null;
    }
    if (!(await this.editGate.release())) return null;
    const change = this.newRows.changeFor(item as T, parentKey, {} as T);
    if (!(await this.submit(change))) return null;
    if (parentKey !== null) this.expand(parentKey);
    return change.row.key;
  }

  /** Sets a node's text through `onUpdate`. Resolves to whether that went through. */
  async renameNode(key: RowKey, text: string): Promise<boolean> {
    if (!this.allows('edit', key) || isBlank(text.trim()) || !(await this.editGate.release())) return false;
    const field = this.shownField();
    if (readField(this.getItem(key), field) === text) return true;
    const row = this.nodes.identities.of(key);
    return this.submit({ type: 'update', row, values: { [field]: text } }, { field, value: text });
  }

  /** Removes a node with its descendants. Resolves to whether that went through. */
  async removeNode(key: RowKey): Promise<boolean> {
    const row = this.nodes.identities.of(key);
    return (
      this.allows('delete', key) &&
      !this.permissions.undeletableBelow(key) &&
      (await this.editGate.release()) &&
      this.submit({ type: 'delete', row })
    );
  }

  /** Removes the loaded children of a node, or every node for null. Resolves to whether all of them were removed. */
  async clearNodes(parentKey: RowKey | null = null): Promise<boolean> {
    const { index } = this.nodes.model();
    const children = index.childrenOf(parentKey === null ? ROOT : this.nodeOrThrow(parentKey));
    let isCleared = true;
    for (const key of Array.from(children, (node) => index.keyOf(node))) {
      if (this.getItem(key) && !(await this.removeNode(key))) isCleared = false;
    }
    return isCleared;
  }

  protected refOf(node: NodeId, path = this.paths.pathsOf([node])[0]): TreeViewNodeRef<T> {
    const { index } = this.nodes.model();
    const item = index.items[node];
    return {
      key: index.keyOf(node),
      item,
      text: this.layout.nameOf(item),
      path,
      source: isMounted(item) ? (readField(item, 'source') as string) : undefined,
    };
  }

  protected nodeOrThrow(key: RowKey): NodeId {
    this.nodes.sync();
    const node = this.nodes.nodeOf(key);
    if (node <= ROOT) throw usageError(`No node has the key ${JSON.stringify(key)}.`);
    return node;
  }

  /**
   * A refusal is returned to the caller. It is listed as a failure only if it comes after this has resolved to true.
   */
  private async submit(change: Change<T>, cause?: Cause): Promise<boolean> {
    const { accepted } = this.changes.submit([change], {
      cause,
      keepsRefused: (_, { shownOptimistically }) => !shownOptimistically.isReached,
    });
    return !(await accepted).refusal;
  }

  private allows(action: 'edit' | 'delete', key: RowKey): boolean {
    // Code may change a disabled node, which the user may not.
    const { editable } = this.settings.ofNode(this.nodeOrThrow(key));
    return editable !== false && this.rowPermissions()?.(this.getItem(key)!)?.[action] !== false;
  }
}
