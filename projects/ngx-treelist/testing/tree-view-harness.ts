import { parallel } from '@angular/cdk/testing';
import { DRAWN_ROW, RowHarnessBase, TreeListRowHarnessFilters } from './row-base';
import { TreeHarnessBase } from './tree-base';

/**
 * A harness for a node of a tree view. The tree reuses node elements, so get the harness again after the nodes change.
 */
export class TreeViewNodeHarness extends RowHarnessBase {
  static hostSelector = `${DRAWN_ROW}[role="treeitem"]`;

  /** Gets the state of the node's checkbox, or null if it has none. */
  async getCheckedState(): Promise<boolean | 'mixed' | null> {
    const state = await (await this.host()).getAttribute('aria-checked');
    return state === null || state === 'mixed' ? state : state === 'true';
  }

  /** Clicks the node's checkbox, unless it is already checked. */
  check(): Promise<void> {
    return this.setChecked(true);
  }

  /** Clicks the node's checkbox until it is unchecked. */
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

/** A harness for a `tl-tree-view`. Like a user, it sees only the nodes that are rendered. */
export class TreeViewHarness extends TreeHarnessBase<TreeViewNodeHarness> {
  static hostSelector = 'tl-tree-view';

  protected readonly drawnRows = this.locatorForAll(TreeViewNodeHarness);

  /** Gets the rendered nodes that meet the criteria. */
  getNodes(filters?: TreeListRowHarnessFilters): Promise<TreeViewNodeHarness[]> {
    return this.locatorForAll(TreeViewNodeHarness.with(filters))();
  }

  /** Gets the first rendered node with this text. */
  getNode(name: string | RegExp): Promise<TreeViewNodeHarness> {
    return this.findDrawn('node', name);
  }

  /**
   * Pages down from the top until a node with this text is rendered, and gets it. This moves the focus, and opens no
   * nodes.
   */
  scrollToNode(name: string | RegExp): Promise<TreeViewNodeHarness> {
    return this.scrollTo('node', name);
  }

  /** Gets the texts of the rendered nodes that meet the criteria. */
  async getNodeNames(filters?: TreeListRowHarnessFilters): Promise<string[]> {
    const nodes = await this.getNodes(filters);
    return parallel(() => nodes.map((node) => node.getName()));
  }
}
