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
  readonly key: RowKey;
  readonly item: T;
  readonly text: string;
  /** Its index path, such as "0.1.2". */
  readonly path: string;
  /** The mount that it came from, if any. */
  readonly source: string | undefined;
}

/** A tree view's methods that find and change nodes. Changes raise the list's cancellable events. */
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

  /** The node at an index path, with its ancestors loaded and opened. Rejects if there is none. */
  async nodeAt(path: string): Promise<TreeViewNodeRef<T>> {
    const key = await this.paths.keyAt(path);
    await this.reveal(key);
    return this.refOf(this.nodeOrThrow(key));
  }

  /** Like `nodeAt`, and makes that node the selection. */
  async selectPath(path: string): Promise<TreeViewNodeRef<T>> {
    const { selection } = this;
    if (!selection)
      throw usageError('selectPath() needs a selection: set selectionMode="single" on the tree.');
    const node = await this.nodeAt(path);
    selection.choose(node.key, { only: true });
    return node;
  }

  /** The loaded nodes that have exactly this text, or that pass a test. */
  findNodes(test: string | ((item: T) => boolean)): TreeViewNodeRef<T>[] {
    this.nodes.sync();
    const { items, hierarchy } = this.nodes.model().index;
    const passes =
      typeof test === 'function' ? test : (item: T): boolean => this.layout.nameOf(item) === test;
    const found = hierarchy.subtree(ROOT).filter((node) => node !== ROOT && passes(items[node]));
    return this.paths.pathsOf(found).map((path, at) => this.refOf(found[at], path));
  }

  /** Resolves to the new node's key, or to null if it was refused. An item with no id is given one. */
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

  /** Removes a node with its descendants. */
  async removeNode(key: RowKey): Promise<boolean> {
    const row = this.nodes.identities.of(key);
    return (
      this.allows('delete', key) &&
      !this.permissions.undeletableBelow(key) &&
      (await this.editGate.release()) &&
      this.submit({ type: 'delete', row })
    );
  }

  /** Removes the loaded children of a node, or every node. Resolves to whether all of them went. */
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

  /** The caller hears of a refusal, so only one that comes after it was told yes is listed as a failure. */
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
