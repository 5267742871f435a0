/** A point that some work reaches once, which can be asked about or waited for. */
export class Milestone {
  isReached = false;
  private resolve!: () => void;
  readonly promise = new Promise<void>((resolve) => (this.resolve = resolve));

  reach(): void {
    this.isReached = true;
    this.resolve();
  }
}
