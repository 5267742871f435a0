import { parallel, TestKey } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName, findNamed } from './lookup';
import { TreeListHarness } from './tree-list-harness';
import { TreeViewHarness } from './tree-view-harness';

/** A `tl-explorer`. */
export class TreeExplorerHarness extends ActingHarness {
  static hostSelector = 'tl-explorer';

  private readonly breadcrumbs = this.locatorForAll('nav button');

  /** The tree of folders. */
  getTree(): Promise<TreeViewHarness> {
    return this.locatorFor(TreeViewHarness)();
  }

  /** The open folder's items. Each folder has a list of its own, so get it anew after opening one. */
  async getList(): Promise<TreeListHarness> {
    const list = await this.locatorForOptional(TreeListHarness)();
    if (!list) throw new Error('No folder is open.');
    return list;
  }

  /** Clicks a folder that is drawn in the tree. */
  async openFolder(name: string | RegExp): Promise<void> {
    return (await (await this.getTree()).getNode(name)).click();
  }

  /** Presses Enter on an item, which raises `itemOpen`. */
  async openItem(name: string | RegExp): Promise<void> {
    const row = await (await this.getList()).getRow(name);
    return this.act((await row.host()).sendKeys(TestKey.ENTER));
  }

  /** The names from the top folder down to the open one. */
  async getBreadcrumbs(): Promise<string[]> {
    const steps = await this.breadcrumbs();
    return parallel(() => steps.map(accessibleName));
  }

  /** Clicks a breadcrumb. */
  async clickBreadcrumb(name: string | RegExp): Promise<void> {
    return this.act(
      focusAndClick(await findNamed('breadcrumb', name, await this.breadcrumbs(), accessibleName)),
    );
  }

  /** Why a load or a save failed, or null. */
  async getNotice(): Promise<string | null> {
    const notice = await this.locatorForOptional('.tl-explorer-main > .tl-notice [role="alert"]')();
    return notice && notice.text();
  }

  /** Clicks Save, under the list. */
  async submit(): Promise<void> {
    return this.act(focusAndClick(await this.locatorFor('.tl-explorer-foot button.tl-primary')()));
  }

  /** Clicks Discard, under the list. */
  async discard(): Promise<void> {
    return this.act(focusAndClick(await this.locatorFor('.tl-explorer-foot button:not(.tl-primary)')()));
  }
}
