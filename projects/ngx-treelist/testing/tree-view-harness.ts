import { parallel } from '@angular/cdk/testing';
import { DRAWN_ROW, RowHarnessBase, TreeListRowHarnessFilters } from './row-base';
import { TreeHarnessBase } from './tree-base';

/** A node of a tree view. Its element passes to another node when the nodes change, so get it anew after each change. */
export class TreeViewNodeHarness extends RowHarnessBase {
  static hostSelector = `${DRAWN_ROW}[role="treeitem"]`;

  /** The state of its checkbox, or null if it has none. */
  async getCheckedState(): Promise<boolean | 'mixed' | null> {
    const state = await (await this.host()).getAttribute('aria-checked');
    return state === null || state === 'mixed' ? state : state === 'true';
  }

  /** Clicks its checkbox, unless it is checked. */
  check(): Promise<void> {
    return this.setChecked(true);
  }

  /** Clicks its checkbox until it is unchecked. */
  uncheck(): Promise<void> {
    return this.setChecked(false);
  }

  private async setChecked(isChecked: boolean): Promise<void> {
    const box = await this.locatorForOptional('.tl-node-check')();
    if (!box) throw new Error(`"${await this.getName()}" has no checkbox.`);
    // A mixed box is checked by its first click.
    if (!isChecked && (await this.getCheckedState()) === 'mixed') await this.act(box.click());
    if ((await this.getCheckedState()) !== isChecked) await this.act(box.click());
  }
}

/** A `tl-tree-view`. It sees the nodes that are drawn, as a user does. */
export class TreeViewHarness extends TreeHarnessBase<TreeViewNodeHarness> {
  static hostSelector = 'tl-tree-view';

  protected readonly drawnRows = this.locatorForAll(TreeViewNodeHarness);

  /** The drawn nodes that meet the criteria. */
  getNodes(filters?: TreeListRowHarnessFilters): Promise<TreeViewNodeHarness[]> {
    return this.locatorForAll(TreeViewNodeHarness.with(filters))();
  }

  /** The first drawn node with this text. */
  getNode(name: string | RegExp): Promise<TreeViewNodeHarness> {
    return this.findDrawn('node', name);
  }

  /** Pages down from the top until such a node is drawn. It moves the focus, and opens no parents. */
  scrollToNode(name: string | RegExp): Promise<TreeViewNodeHarness> {
    return this.scrollTo('node', name);
  }

  /** The texts of the drawn nodes that meet the criteria. */
  async getNodeNames(filters?: TreeListRowHarnessFilters): Promise<string[]> {
    const nodes = await this.getNodes(filters);
    return parallel(() => nodes.map((node) => node.getName()));
  }
}
