import { DestroyRef, inject } from '@angular/core';

const PAUSE = 250;

/** Runs an action once the user has stopped typing. To be made in an injection context. */
export class TypingPause {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly action: () => unknown) {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  restart(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.skip(), PAUSE);
  }

  /** Runs the action at once. */
  skip(): void {
    clearTimeout(this.timer);
    this.action();
  }
}
