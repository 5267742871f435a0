import { inject, Injectable, signal } from '@angular/core';
import { NodeId, NONE, ROOT, RowKey, RowRef } from 'ngx-treelist/core';
import type { Entry } from '../../changes/entry';
import { Pipeline } from '../../changes/pipeline';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { Extensions } from '../../model/extensions';
import type { Binding } from '../../model/row-source';
import { Rows } from '../../model/rows';

/**
 * Which rows have all of their children. A change can empty a loaded row, or give a child to one that has not loaded,
 * so only a row that nothing has touched is judged by whether the data came with children for it.
 */
@Injectable()
export class LoadedBranches<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly heldKeys = inject(Extensions).heldKeys;
  private readonly known = new Map<RowRef, boolean>();
  private readonly revision = signal(0);

  constructor() {
    this.rows.bindingWatchers.add((binding) => this.followBinding(binding));
    inject<Pipeline<T>>(Pipeline).submitted.subscribe((entry) => this.noteBefore(entry));
  }

  has(node: NodeId): boolean {
    this.revision();
    const { index } = this.rows.model();
    return this.knownOf(index.keyOf(node)) ?? index.hierarchy.childCount(node) > 0;
  }

  set(key: RowKey, isLoaded: boolean | undefined): void {
    const { identities } = this.rows;
    for (const row of identities.allOf(key)) this.known.delete(row);
    if (isLoaded !== undefined) this.known.set(identities.of(key), isLoaded);
    this.revision.update((revision) => revision + 1);
  }

  private knownOf(key: RowKey): boolean | undefined {
    return this.rows.identities.allOf(key).flatMap((row) => this.known.get(row) ?? [])[0];
  }

  private noteBefore({ isStructural, dependencies, changes, cause }: Entry<T>): void {
    // A branch that an undo restores brings its own children.
    if (!isStructural || (cause.origin && changes[0].type === 'create')) return;
    for (const { key } of dependencies) {
      const node = this.rows.nodeOf(key);
      if (node > ROOT) this.set(key, this.has(node));
    }
  }

  private followBinding({ isReload }: Binding): () => void {
    const { tree } = this.rows;
    const old = tree.index;
    const isStaying = (key: RowKey): boolean =>
      !this.unsaved.entriesFor(key).some(({ isStructural }) => isStructural);
    const before = (isReload ? [...this.known.keys()] : []).map((row) => {
      const node = old.find(row.key);
      const children = node === NONE ? [] : Array.from(old.childrenOf(node), (child) => old.keyOf(child));
      return { row, item: old.items[node], staying: children.filter(isStaying) };
    });
    return () => {
      const { index } = tree;
      const isChildless = (node: NodeId): boolean => !index.hierarchy.childCount(node);
      for (const { row, item, staying } of before) {
        // A new row may have been found under its real id by now.
        const { key } = row;
        const node = index.find(key);
        const isKept = staying.length
          ? staying.some((child) => index.find(child) !== NONE)
          : index.items[node] === item;
        if (node === NONE || (isChildless(node) && (staying.length || !isKept))) this.set(key, undefined);
        // An optimistic store has put its unconfirmed rows below the reloaded one.
        else if (!isKept && this.rows.source() && this.unsaved.structuralEntries().length)
          this.set(key, false);
      }
      // The unconfirmed changes are about to be applied again, and may put rows below these.
      for (const key of this.heldKeys.all().flatMap((keysOf) => [...keysOf()])) {
        const node = index.find(key);
        if (node !== NONE && isChildless(node) && this.knownOf(key) === undefined) this.set(key, false);
      }
    };
  }
}
