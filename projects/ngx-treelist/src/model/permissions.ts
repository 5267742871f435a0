import { inject, Injectable } from '@angular/core';
import { NodeId, RowKey } from 'ngx-treelist/core';
import type { TreeListRowPermissions } from './edit-options';
import { Extensions } from './extensions';
import { Rows } from './rows';
import { injectInputs } from './tree-list-inputs';

/** The one place that says what may be done to a row. Its answers follow the signals that they come from. */
@Injectable()
export class Permissions<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly extensions = inject<Extensions<T>>(Extensions);

  allows(action: keyof TreeListRowPermissions, key: RowKey): boolean {
    return this.allowsNode(action, this.rows.nodeOf(key));
  }

  allowsNode(action: keyof TreeListRowPermissions, node: NodeId): boolean {
    const { index } = this.rows.model();
    const item = index.items[node];
    if (!item) return false;
    const { closed, childless, locks } = this.extensions;
    const isRefused =
      action === 'addChild'
        ? [...closed.all(), ...childless.all()].some((refuses) => refuses(index.keyOf(node)))
        : index.fillers.has(node) || locks.all().some((isLocked) => isLocked(item));
    // A path segment that has no row is nothing that the app's function would understand.
    return (
      !isRefused && (index.fillers.has(node) || this.inputs.rowPermissions()?.(item)?.[action] !== false)
    );
  }

  /** A loaded row below this one that the app keeps from being deleted. */
  undeletableBelow(key: RowKey): T | undefined {
    const permissionsOf = this.inputs.rowPermissions();
    if (!permissionsOf) return undefined;
    const { hierarchy, fillers, items } = this.rows.model().index;
    const node = hierarchy
      .subtree(this.rows.nodeOf(key))
      .find((below) => !fillers.has(below) && permissionsOf(items[below])?.delete === false);
    return node === undefined ? undefined : items[node];
  }
}
