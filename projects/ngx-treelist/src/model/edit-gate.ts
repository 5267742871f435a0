import { effect, Injectable, linkedSignal, Signal, signal, untracked, WritableSignal } from '@angular/core';
import { Registry } from '../shared/registry';

/** Delays operations that would move rows away from an open editor, until that editor has closed. */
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

  /** Follows `source`, but keeps its last value for as long as an editor is open. */
  frozenWhileEditing<V>(source: () => V): Signal<V> {
    return linkedSignal<{ value: V; isEditing: boolean }, V>({
      source: () => ({ value: source(), isEditing: this.isEditing() }),
      computation: ({ value, isEditing }, previous) => (isEditing && previous ? previous.value : value),
    });
  }

  /** Follows a two-way input, but only once the edit has closed; if it stays open, the input is set back. */
  held<V>(source: WritableSignal<V>): Signal<V> {
    const applied = this.frozenWhileEditing(source);
    effect(() => {
      if (source() === applied()) return;
      void Promise.resolve()
        .then(() => this.release())
        .then((released) => released || source.set(applied()));
    });
    return applied;
  }
}
