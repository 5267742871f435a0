import { BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { hasState } from './lookup';

/** Criteria for `TreeListCommandHarness.with`. */
export interface TreeListCommandHarnessFilters extends BaseHarnessFilters {
  /** The value of `tlCommand`. */
  command?: string | RegExp;
  /** The button's text. */
  label?: string | RegExp;
}

/** A harness for a visible command button, in the toolbar or in a row. */
export class TreeListCommandHarness extends ActingHarness {
  static hostSelector = 'button[data-command]:not([hidden])';

  /** Returns a predicate for the buttons that meet the criteria. */
  static with(filters: TreeListCommandHarnessFilters = {}): HarnessPredicate<TreeListCommandHarness> {
    return new HarnessPredicate(TreeListCommandHarness, filters)
      .addOption('command', filters.command, (button, command) =>
        HarnessPredicate.stringMatches(button.getCommand(), command),
      )
      .addOption('label', filters.label, (button, label) =>
        HarnessPredicate.stringMatches(button.getLabel(), label),
      );
  }

  /** Gets the value of `tlCommand`. */
  async getCommand(): Promise<string> {
    return (await (await this.host()).getAttribute('data-command'))!;
  }

  /** Gets the button's text, even if only its icon shows. */
  async getLabel(): Promise<string> {
    return (await this.host()).text();
  }

  /** Whether the button is disabled, by your app or because its command cannot run now. */
  async isDisabled(): Promise<boolean> {
    const host = await this.host();
    return (await host.getProperty<boolean>('disabled')) || hasState(host, 'aria-disabled');
  }

  /** Clicks the button. Nothing happens if it is disabled. */
  async click(): Promise<void> {
    const host = await this.host();
    if (await host.getProperty<boolean>('disabled')) return;
    // Save and Cancel leave the focus in the editor, which would otherwise save on losing it.
    if (!(await host.matchesSelector('[data-ends-edit]'))) await host.focus();
    await this.act(host.click());
  }
}
