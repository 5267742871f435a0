const SLICE_MS = 30;

/** Cuts a long step into slices, between which the browser can draw and take input. */
export class WorkSlices {
  private endsAt = performance.now() + SLICE_MS;

  constructor(private readonly rows: { output: { emitDue(): void } }) {}

  isOver(): boolean {
    return performance.now() >= this.endsAt;
  }

  async pause(): Promise<void> {
    this.rows.output.emitDue();
    await new Promise((resolve) => setTimeout(resolve));
    this.endsAt = performance.now() + SLICE_MS;
  }
}
