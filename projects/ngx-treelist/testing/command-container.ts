import { parallel } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { TreeListCommandHarness } from './command-harness';
import { findNamed } from './lookup';

/** The base class of the harnesses that contain command buttons: those of the toolbar and of a row. */
export abstract class CommandContainer extends ActingHarness {
  private readonly commands = this.locatorForAll(TreeListCommandHarness);

  /** Gets the commands of the buttons that are showing. */
  async getCommandNames(): Promise<string[]> {
    const buttons = await this.commands();
    return parallel(() => buttons.map((button) => button.getCommand()));
  }

  /** Gets the button for a command, such as `edit`. */
  async getCommand(command: string): Promise<TreeListCommandHarness> {
    return findNamed('button for the command', command, await this.commands(), (it) => it.getCommand());
  }

  /** Clicks the button for a command. */
  async clickCommand(command: string): Promise<void> {
    return (await this.getCommand(command)).click();
  }
}
