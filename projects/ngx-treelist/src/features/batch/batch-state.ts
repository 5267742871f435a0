import { computed, inject, Injectable, signal } from '@angular/core';
import { NodeId, normalKey, RowKey } from 'ngx-treelist/core';
import type { TreeListRowError } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { StagedChanges } from './staged-changes';

/** A list's staged changes as signals, and what the last save found wrong with them. */
@Injectable()
export class BatchState<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);

  readonly changes = new StagedChanges(this.rows.tree);
  /** The changes are part of the model, and so change with it. */
  readonly watched = computed(() => (this.rows.model(), this.changes), { equal: () => false });
  readonly count = computed(() => this.watched().size);
  /** A batch outlasts a change of edit mode, so that nothing staged is lost. */
  readonly isActive = computed(() => this.inputs.editMode() === 'batch' || this.count() > 0);
  readonly isSaving = signal(false);
  readonly errors = signal<ReadonlyMap<RowKey, TreeListRowError>>(new Map());

  errorOf(node: NodeId): TreeListRowError | undefined {
    if (!this.errors().size || !this.watched().stateOf(node)) return undefined;
    return this.errors().get(normalKey(this.changes.keyOf(node)));
  }
}

export function errorText({ message, fieldErrors = {} }: TreeListRowError): string {
  return [message, ...Object.values(fieldErrors)].flat().filter(Boolean).join(' ');
}
