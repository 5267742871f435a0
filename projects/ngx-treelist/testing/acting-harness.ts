import { ContentContainerComponentHarness } from '@angular/cdk/testing';

/** Several times the longest chain of promises that a command goes through. */
const PROMISE_TURNS = 200;

/**
 * The base class of all harnesses. Their actions resolve once the list has done all that it can without waiting for
 * your app.
 */
export abstract class ActingHarness extends ContentContainerComponentHarness {
  /**
   * A command is a chain of promises, which Angular's stability does not cover. A timer would outlast it too,
   * but would never fire in a test that fakes the clock.
   */
  protected async act(gesture: Promise<void>): Promise<void> {
    await gesture;
    // The second round is for what had to wait for a dialog's code, or for a row to be drawn.
    for (let round = 0; round < 2; round++) {
      for (let turn = 0; turn < PROMISE_TURNS; turn++) await Promise.resolve();
      await this.forceStabilize();
    }
  }
}
