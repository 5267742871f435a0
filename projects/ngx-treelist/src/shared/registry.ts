import { computed, DestroyRef, inject, signal } from '@angular/core';

/** Things that optional features contribute. Each lasts as long as the directive that added it. */
export class Registry<V> {
  private readonly entries = signal<readonly { value: V; when?: () => boolean }[]>([]);
  readonly all = computed(() =>
    this.entries().flatMap(({ value, when }) => (when?.() === false ? [] : [value])),
  );

  /** The latest active entry, for an extension point that uses only one. */
  readonly last = computed(() => this.all().at(-1));

  /** To be called in an injection context. The entry counts only while `when` holds, which may read signals. */
  add(value: V, { when, first }: { when?: () => boolean; first?: boolean } = {}): void {
    const entry = { value, when };
    this.entries.update((entries) => (first ? [entry, ...entries] : [...entries, entry]));
    inject(DestroyRef).onDestroy(() =>
      this.entries.update((entries) => entries.filter((other) => other !== entry)),
    );
  }
}
