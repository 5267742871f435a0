import { inject, Injectable } from '@angular/core';
import { NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import { Expander } from '../../model/expander';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';

/** Up to this many nodes are located one by one, which avoids sorting all of a large group. */
const MAX_SINGLE_LOOKUPS = 16;

/** Paths such as "0.1.2": each number is a place among siblings as they are sorted, whatever the filter. */
@Injectable()
export class IndexPaths {
  private readonly rows = inject(Rows);
  private readonly expander = inject(Expander);

  pathsOf(nodes: readonly NodeId[]): string[] {
    const model = this.rows.model();
    const places = new Map<NodeId, number>();
    const placeOf = (node: NodeId): number | undefined => {
      if (places.has(node)) return places.get(node);
      const siblings = model.sortedChildrenOf(model.index.parentOf(node));
      if (nodes.length <= MAX_SINGLE_LOOKUPS) places.set(node, siblings.positionOf(node));
      else siblings.all().forEach((sibling, at) => places.set(sibling, at));
      return places.get(node);
    };
    return nodes.map((node) => [...model.index.hierarchy.ancestorsOf(node), node].map(placeOf).join('.'));
  }

  /** Loads the levels that the path goes through. */
  async keyAt(path: string): Promise<RowKey> {
    if (!/^\d+(\.\d+)*$/.test(path))
      throw usageError(`"${path}" is not an index path. Use numbers from 0, joined by dots, as in "0.1.2".`);
    const steps = path.split('.');
    let key: RowKey | null = null;
    for (const [depth, step] of steps.entries()) {
      const place = depth ? `"${steps.slice(0, depth).join('.')}"` : 'the top level';
      const isLoaded = key === null || ((await this.expander.unloaded()?.load(key)) ?? true);
      const parent = this.rows.nodeOf(key);
      if (!isLoaded || parent < ROOT)
        throw usageError(`There is no node at "${path}": the children of ${place} could not be loaded.`);
      const children = this.rows.model().sortedChildrenOf(parent);
      const { length } = children.nodes;
      if (+step >= length) {
        const count = length === 1 ? '1 node' : `${length} nodes`;
        throw usageError(`There is no node at "${path}": ${place} holds ${count}.`);
      }
      key = this.rows.model().index.keyOf(children.at(+step));
    }
    return key!;
  }
}
