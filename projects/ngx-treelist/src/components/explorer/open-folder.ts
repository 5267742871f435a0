import {
  afterRenderEffect,
  computed,
  contentChild,
  Directive,
  effect,
  Signal,
  untracked,
} from '@angular/core';
import { NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import { TreeListSelection } from '../../features/selection/selection';
import { ColumnLayout } from '../../model/column-layout';
import { Expander } from '../../model/expander';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { TreeView } from '../tree-view/tree-view';

/** The base class of `TreeExplorer`. It tracks the open folder, which is the selected node of the tree view. */
@Directive()
export abstract class OpenFolder<F> {
  protected readonly tree = contentChild<TreeView<F>>(TreeView);
  private readonly treeRows = contentChild(TreeView, { read: Rows }) as Signal<Rows<F> | undefined>;
  private readonly treeLayout = contentChild(TreeView, { read: ColumnLayout });
  private readonly treeExpander = contentChild(TreeView, { read: Expander });
  private readonly treeSelection = contentChild(TreeView, { read: TreeListSelection });

  /** The key of the open folder, or null while there is none. */
  readonly folderKey = computed<RowKey | null>(() => {
    const rows = this.treeRows();
    const node = rows?.nodeOf(this.treeSelection()?.selectedKeys()?.at(0) ?? null) ?? ROOT;
    return node > ROOT ? rows!.model().index.keyOf(node) : null;
  });
  /** The open folder's row in the tree. */
  readonly folder = computed(() => this.treeRows()?.itemOf(this.folderKey()));

  /** The folders from the top level down to the open one. */
  protected readonly trail = computed(() => {
    if (this.folderKey() === null) return [];
    const { index } = this.treeRows()!.model();
    const node = index.find(this.folderKey());
    return [...index.hierarchy.ancestorsOf(node), node].map((each) => ({
      key: index.keyOf(each),
      name: this.treeLayout()!.nameOf(index.items[each]),
    }));
  });

  constructor() {
    afterRenderEffect(() => {
      if (this.tree() && this.treeSelection()?.selectionMode() !== 'single')
        throw usageError('The tl-tree-view in a tl-explorer needs selectionMode="single".');
    });
    let lastTrail: readonly RowKey[] = [];
    effect(() => {
      const [selection, rows] = [this.treeSelection(), this.treeRows()];
      if (this.folderKey() !== null) lastTrail = this.trail().map(({ key }) => key);
      else if (selection && rows && !selection.selectedKeys()?.length) {
        // Open the nearest remaining ancestor of the folder that was open, or else the first folder.
        const model = rows.model();
        const isFolder = (node: NodeId): boolean =>
          node > ROOT && untracked(selection.marks).isSelectable(node);
        const node =
          lastTrail.map((key) => rows.nodeOf(key)).findLast(isFolder) ??
          model.sortedChildrenOf(ROOT).find(isFolder);
        if (!node) return;
        // The app's binding must not change while Angular is drawing.
        const key = model.index.keyOf(node);
        queueMicrotask(() => selection.selectedKeys()?.length || selection.selectedKeys.set([key]));
      }
    });
  }

  /** Shows a folder in the tree and its items in the list. Resolves to false if there is none, or it is disabled. */
  async openFolder(key: RowKey): Promise<boolean> {
    const [tree, selection, open] = [this.tree(), this.treeSelection(), this.folderKey()];
    if (!tree || !selection) return false;
    // The folder is probably a child of the open one, so loading those first avoids a search.
    if (!tree.getItem(key) && open !== null) await this.treeExpander()!.unloaded()?.load(open);
    await tree.reveal(key);
    const node = this.treeRows()!.nodeOf(key);
    if (node <= ROOT || !selection.marks().isSelectable(node)) return false;
    selection.choose(key, { only: true });
    return true;
  }
}
