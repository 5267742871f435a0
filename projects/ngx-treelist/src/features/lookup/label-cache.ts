import { signal } from '@angular/core';
import type { Choice } from 'ngx-treelist/core';

const MAX_LABELS_PER_REQUEST = 200;

type LoadLabels = (values: readonly unknown[]) => Promise<readonly Choice[]>;

/** Caches a look-up's labels. Missing labels are loaded in batches. */
export class LabelCache {
  /** Increases when labels arrive or fail to load, so that their placeholders are drawn again. */
  readonly version = signal(0);

  failure: { error: unknown } | null = null;

  private readonly known = new Map<string, Choice>();
  /** The ids for which the server had no label. They are shown as they are. */
  private readonly unknown = new Set<string>();
  private readonly wanted = new Map<string, unknown>();
  private loading: Promise<void> | null = null;

  constructor(private readonly load: LoadLabels | undefined) {}

  has(value: unknown): boolean {
    return this.known.has(String(value));
  }

  add(choices: readonly Choice[]): void {
    for (const choice of choices) this.known.set(String(choice.value), choice);
  }

  labelOf(value: unknown): string {
    const key = String(value);
    const choice = this.known.get(key);
    if (choice || !this.load || this.failure || this.unknown.has(key)) return choice?.label ?? key;
    this.wanted.set(key, value);
    // Loading starts in a microtask, so that all the cells of a frame share one request.
    this.loading ??= Promise.resolve().then(() => this.loadWanted());
    return '…';
  }

  /** Resolves once nothing is missing, and rejects if the server has failed. */
  async complete(values: Iterable<unknown>): Promise<void> {
    this.retry();
    for (const value of values) this.labelOf(value);
    await this.loading;
    if (this.failure) throw this.failure.error;
  }

  retry(): void {
    if (this.failure) this.version.update((version) => version + 1);
    this.failure = null;
  }

  private async loadWanted(): Promise<void> {
    try {
      for (let isFirst = true; this.wanted.size; isFirst = false) {
        const values: unknown[] = [];
        for (const value of this.wanted.values()) if (values.push(value) === MAX_LABELS_PER_REQUEST) break;
        this.add(await this.load!(values));
        for (const key of values.map(String)) {
          this.wanted.delete(key);
          if (!this.known.has(key)) this.unknown.add(key);
        }
        // A sort may need thousands of labels, and should not run again after each batch.
        if (isFirst || !this.wanted.size) this.version.update((version) => version + 1);
      }
    } catch (error) {
      this.failure = { error };
      this.wanted.clear();
      this.version.update((version) => version + 1);
    }
    this.loading = null;
  }
}
