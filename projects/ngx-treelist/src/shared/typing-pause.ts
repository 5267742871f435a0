import { DestroyRef, inject } from '@angular/core';

const DEFAULT_DELAY_MS = 200;

/** Runs an action once the user has stopped typing. Create it in an injection context. */
export class TypingPause {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly action: () => unknown,
    private readonly delayMs = DEFAULT_DELAY_MS,
  ) {
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  restart(): void {
    this.cancel();
    this.timer = setTimeout(() => this.skip(), this.delayMs);
  }

  /** Runs the action at once. */
  skip(): void {
    this.cancel();
    this.action();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
