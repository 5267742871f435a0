/** Past this many, old measurements are dropped: off screen they are only estimates anyway. */
const MAX_MEASURED = 2000;

/** Where rows start, given a usual height and the rows known to differ from it. */
export class RowHeights {
  private readonly exceptions: [index: number, height: number][];

  constructor(
    readonly usual: number,
    private readonly measured: ReadonlyMap<number, number> = new Map(),
  ) {
    this.exceptions = [...measured].sort(([a], [b]) => a - b);
  }

  get isUniform(): boolean {
    return !this.exceptions.length;
  }

  uniform(): RowHeights {
    return new RowHeights(this.usual);
  }

  offsetOf(index: number): number {
    let offset = index * this.usual;
    for (const [oddIndex, height] of this.exceptions) {
      if (oddIndex >= index) break;
      offset += height - this.usual;
    }
    return offset;
  }

  indexAt(offset: number): number {
    let extra = 0;
    for (const [index, height] of this.exceptions) {
      const start = index * this.usual + extra;
      if (offset < start) break;
      if (offset < start + height) return index;
      extra += height - this.usual;
    }
    return Math.floor((offset - extra) / this.usual);
  }

  /** These heights with fresh measurements, or the same object if none differs. */
  with(heights: readonly [index: number, height: number][]): RowHeights {
    const differs = (a: number, b: number): boolean => Math.abs(a - b) > 0.1;
    if (!heights.some(([index, height]) => differs(height, this.measured.get(index) ?? this.usual)))
      return this;
    const measured = new Map(this.measured.size > MAX_MEASURED ? [] : this.measured);
    for (const [index, height] of heights) {
      if (differs(height, this.usual)) measured.set(index, height);
      else measured.delete(index);
    }
    return new RowHeights(this.usual, measured);
  }
}
