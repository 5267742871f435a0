import { TestKey } from '@angular/cdk/testing';
import { CommandContainer } from './command-container';
import { enterText } from './gestures';

/** A toolbar. `getHarness` finds your own controls in it. */
export class TreeListToolbarHarness extends CommandContainer {
  static hostSelector = 'tl-toolbar';

  private readonly searchBox = this.locatorFor('tl-search-box input');

  /** The text in the search box. */
  async getSearchText(): Promise<string> {
    return (await this.searchBox()).getProperty<string>('value');
  }

  /** Types in the search box and presses Enter, so that there is no pause to wait out. */
  async search(text: string): Promise<void> {
    const box = await this.searchBox();
    await enterText(box, [], text);
    await this.act(box.sendKeys(TestKey.ENTER));
  }
}
