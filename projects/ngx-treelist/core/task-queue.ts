/** Runs tasks, only so many at a time. */
export class TaskQueue {
  private readonly waiting = new Set<() => Promise<void>>();
  private readonly urgent = new Set<() => Promise<void>>();
  private running = 0;

  constructor(private readonly limit: () => number) {}

  /** The task must not reject. */
  add(task: () => Promise<void>): void {
    this.waiting.add(task);
    this.advance();
  }

  /** Moves a task that has not started ahead of the others. */
  prioritise(task: () => Promise<void>): void {
    if (this.waiting.delete(task)) this.urgent.add(task);
  }

  private advance(): void {
    for (const line of [this.urgent, this.waiting]) {
      for (const task of line) {
        if (this.running >= this.limit()) return;
        line.delete(task);
        this.running++;
        void task().then(() => {
          this.running--;
          this.advance();
        });
      }
    }
  }
}
