import { parallel, TestKey } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName, findNamed } from './lookup';
import { TreeListHarness } from './tree-list-harness';
import { TreeViewHarness } from './tree-view-harness';

/** A harness for a `tl-explorer`. */
export class TreeExplorerHarness extends ActingHarness {
  static hostSelector = 'tl-explorer';

  private readonly breadcrumbs = this.locatorForAll('nav button');

  /** Gets the tree of folders. */
  getTree(): Promise<TreeViewHarness> {
    return this.locatorFor(TreeViewHarness)();
  }

  /** Gets the list of the open folder's items. Each folder has its own list, so get it again after opening another. */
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

  /** Gets the names of the folders from the top level down to the open one. */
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

  /** Gets the message of a failed load or save, or null if there is none. */
  async getNotice(): Promise<string | null> {
    const notice = await this.locatorForOptional('.tl-explorer-main > .tl-notice [role="alert"]')();
    return notice && notice.text();
  }

  /** Clicks the Save button below the list. */
  async submit(): Promise<void> {
    return this.act(focusAndClick(await this.locatorFor('.tl-explorer-foot button.tl-primary')()));
  }

  /** Clicks the Discard button below the list. */
  async discard(): Promise<void> {
    return this.act(focusAndClick(await this.locatorFor('.tl-explorer-foot button:not(.tl-primary)')()));
  }
}
