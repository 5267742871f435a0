/** Something that happens once. It can be tested with `isReached` or awaited with `promise`. */
export class Milestone {
  isReached = false;
  private resolve!: () => void;
  readonly promise = new Promise<void>((resolve) => (this.resolve = resolve));

  reach(): void {
    this.isReached = true;
    this.resolve();
  }
}
