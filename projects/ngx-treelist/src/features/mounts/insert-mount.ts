import { NodeId, NONE, ROOT, RowKey, TreeIndex, TreeModel, withFields } from 'ngx-treelist/core';
import { isMounted, MOUNTED } from '../../model/mounted-row';
import type { NodeFacts } from '../node-types/node-settings';
import { indexOfMount, mappedOptions, readMapped, TreeListMount, TreeListMountedRow } from './mount';

/** Where the tree looks for a row's id and text. */
export interface HostFields {
  readonly id: string;
  readonly text: string;
}

export interface MountedKeys {
  readonly rootKeys: readonly RowKey[];
  readonly keys: readonly RowKey[];
  readonly checked: readonly RowKey[];
}

const READ_ONLY = { editable: false, loads: false };
const PLACEHOLDER = {
  editable: false,
  loads: false,
  disabled: true,
  checkable: false,
  class: 'tl-placeholder',
};

/** What is known about a mounted row, and undefined for any other. */
export function mountedFacts(item: unknown): NodeFacts | undefined {
  return (item as { [MOUNTED]?: () => NodeFacts } | undefined)?.[MOUNTED]?.();
}

/** Inserts a mount's rows into the model, in the shape of the tree's own rows. The tree's data is not changed. */
export function insertMount<T>(
  model: TreeModel<T>,
  anchor: NodeId,
  mount: TreeListMount,
  fields: HostFields,
  emptyText: string,
): MountedKeys {
  const { source, mapping } = mount;
  const { index } = model;
  const hostRow = (row: object, key: string, text: string, parent: NodeId, facts: () => NodeFacts): T => {
    const item = withFields({ ...row, [MOUNTED]: facts } as T, { [fields.id]: key, [fields.text]: text });
    const name = encodeURIComponent(key).replaceAll('.', '%2E');
    return index.shape.linked(index.shape.named?.(item, name) ?? item, index.items[parent]);
  };
  if (!mount.data?.length) {
    const [key, text] = [`${source}:`, mount.emptyText ?? emptyText];
    model.insertBranches(
      [hostRow({ source, text }, key, text, anchor, () => ({ options: PLACEHOLDER }))],
      anchor,
      NONE,
    );
    return { rootKeys: [key], keys: [key], checked: [] };
  }

  const own = indexOfMount(mount);
  const keyOf = (node: NodeId): string => `${source}:${own.keyOf(node)}`;
  const places = new Map([[ROOT, anchor]]);
  for (const [ownParent, parent] of places) {
    const children = [...own.childrenOf(ownParent)];
    const rows = children.map((node) => {
      const sourceItem = own.items[node];
      const row: TreeListMountedRow = {
        source,
        sourceId: own.keyOf(node),
        sourceItem,
        text: String(readMapped(mapping.text, sourceItem) ?? ''),
        value: readMapped(mapping.value, sourceItem),
        category: readMapped(mapping.category, sourceItem),
      };
      return hostRow(row, keyOf(node), row.text, parent, () => ({
        type: row.category,
        options: { ...mappedOptions(mapping, sourceItem), ...READ_ONLY },
      }));
    });
    model.insertBranches(rows, parent, NONE).forEach((node, at) => {
      if (own.hierarchy.childCount(children[at])) places.set(children[at], node);
    });
  }
  const nodes = [...own.hierarchy.topDown()];
  return {
    rootKeys: Array.from(own.childrenOf(ROOT), keyOf),
    keys: nodes.map(keyOf),
    checked: nodes.filter((node) => readMapped(mapping.checked, own.items[node])).map(keyOf),
  };
}

/** The tree's own rows. `anchors` are the nodes that have mounted children. */
export function dataWithoutMounts<T>(index: TreeIndex<T>, anchors: readonly NodeId[]): T[] {
  const { nesting } = index.shape;
  if (!nesting) return index.toData().filter((item) => !isMounted(item));
  const cleaned = new Map<NodeId, T>();
  const ownChildren = (parent: NodeId): T[] =>
    Array.from(index.childrenOf(parent), (node) => cleaned.get(node) ?? index.items[node]).filter(
      (item) => !isMounted(item),
    );
  for (const anchor of anchors) {
    for (let node = anchor; node > ROOT; node = index.parentOf(node)) {
      const [children, held] = [ownChildren(node), nesting.childrenOf(index.items[node])];
      const isSame = children.length === held.length && children.every((child, at) => child === held[at]);
      if (!isSame) cleaned.set(node, nesting.withChildren(index.items[node], children));
    }
  }
  return ownChildren(ROOT);
}
