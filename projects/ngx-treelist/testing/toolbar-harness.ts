import { TestKey } from '@angular/cdk/testing';
import { CommandContainer } from './command-container';
import { enterText } from './gestures';

/** A harness for a `tl-toolbar`. Use `getHarness` to find your own controls in it. */
export class TreeListToolbarHarness extends CommandContainer {
  static hostSelector = 'tl-toolbar';

  private readonly searchBox = this.locatorFor('tl-search-box input');

  /** Gets the text in the search box. */
  async getSearchText(): Promise<string> {
    return (await this.searchBox()).getProperty<string>('value');
  }

  /** Types in the search box and presses Enter, so that the search runs at once. */
  async search(text: string): Promise<void> {
    const box = await this.searchBox();
    await enterText(box, [], text);
    await this.act(box.sendKeys(TestKey.ENTER));
  }
}
