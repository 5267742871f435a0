import { signal } from '@angular/core';
import type { Choice } from 'ngx-treelist/core';

const AT_ONCE = 200;

type LoadLabels = (values: readonly unknown[]) => Promise<readonly Choice[]>;

/** The labels that a look-up has come across. Those that are asked for and missing are loaded together. */
export class LabelCache {
  /** Goes up when labels have arrived or failed, so that what has shown their stand-ins is done again. */
  readonly version = signal(0);

  failure: { error: unknown } | null = null;

  private readonly known = new Map<string, Choice>();
  /** Ids that were asked for without result, which show as they are. */
  private readonly unknown = new Set<string>();
  private readonly wanted = new Map<string, unknown>();
  private loading: Promise<void> | null = null;

  constructor(private readonly load: LoadLabels | undefined) {}

  has(value: unknown): boolean {
    return this.known.has(String(value));
  }

  learn(choices: readonly Choice[]): void {
    for (const choice of choices) this.known.set(String(choice.value), choice);
  }

  labelOf(value: unknown): string {
    const key = String(value);
    const choice = this.known.get(key);
    if (choice || !this.load || this.failure || this.unknown.has(key)) return choice?.label ?? key;
    this.wanted.set(key, value);
    // A moment later, so that all the cells of a frame make one request.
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
        for (const value of this.wanted.values()) if (values.push(value) === AT_ONCE) break;
        this.learn(await this.load!(values));
        for (const key of values.map(String)) {
          this.wanted.delete(key);
          if (!this.known.has(key)) this.unknown.add(key);
        }
        // A sort may want thousands, and is not worth doing again for each part of them.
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
