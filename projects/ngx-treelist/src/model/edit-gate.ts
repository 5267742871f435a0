import { effect, Injectable, linkedSignal, Signal, signal, untracked, WritableSignal } from '@angular/core';
import { Registry } from '../shared/registry';

/** Holds back operations that would move rows from under an open editor. */
@Injectable()
export class EditGate {
  readonly isEditing = signal(false);
  readonly editClosers = new Registry<() => Promise<boolean>>();

  /** Closes the open edit by the mode's rules, and says whether it did. */
  release(): Promise<boolean> {
    return untracked(this.editClosers.last)?.() ?? Promise.resolve(true);
  }

  /** Runs an operation at once if nothing is being edited, else once the edit has closed. */
  run(operation: () => void): void {
    if (!untracked(this.isEditing)) operation();
    else void this.release().then((released) => released && operation());
  }

  /** Follows a two-way input, but only once the edit has closed; if it stays open, the input is set back. */
  held<V>(source: WritableSignal<V>): Signal<V> {
    const applied = linkedSignal<{ value: V; isEditing: boolean }, V>({
      source: () => ({ value: source(), isEditing: this.isEditing() }),
      computation: ({ value, isEditing }, previous) => (isEditing && previous ? previous.value : value),
    });
    effect(() => {
      if (source() === applied()) return;
      void Promise.resolve()
        .then(() => this.release())
        .then((released) => released || source.set(applied()));
    });
    return applied;
  }
}
