import type { TreeListSelection } from 'ngx-treelist';
import { normalKey, ROOT, RowKey, TreeModel } from 'ngx-treelist/core';
import type { Scope } from './list-source';
import type { ServerWalk } from './server-rows';

type ServerScope<T> = Pick<ServerWalk<T>, 'isFiltered' | 'takes' | 'enters'>;

/** Which of a server's rows a scope covers. `model` has those that are loaded. */
export function serverScope<T>(
  scope: Scope,
  model: TreeModel<T>,
  selection: TreeListSelection<T> | null,
): ServerScope<T> {
  if (scope === 'selected') return selectedScope(model, selection);
  return {
    isFiltered: scope !== 'all',
    takes: () => true,
    enters: scope === 'visible' ? isExpandedTest(model) : () => true,
  };
}

function isExpandedTest<T>(model: TreeModel<T>): ServerScope<T>['enters'] {
  const { all, expanded, collapsed } = model.expansion.state();
  const toggled = new Set((all ? collapsed : expanded).map(normalKey));
  return (path, row) => {
    const node = model.index.find(row.key);
    if (node > ROOT) return model.expansion.isOpen(node);
    return model.filter ? !!row.hasMatchBelow : toggled.has(path.at(-1)!) !== !!all;
  };
}

function selectedScope<T>({ index }: TreeModel<T>, selection: TreeListSelection<T> | null): ServerScope<T> {
  const keeper = selection?.keepers.last();
  if (keeper) {
    const isSelectable = selection!.isSelectable() ?? (() => true);
    return {
      isFiltered: keeper.isFiltered(),
      takes: (path, { item }) => keeper.takes(path) && isSelectable(item),
      enters: (path) => keeper.mayTakeBelow(path),
    };
  }
  const keys = new Set<RowKey>(selection?.selectedKeys()?.map(normalKey));
  const nodes = [...keys].map((key) => index.find(key));
  // A row that is not loaded could be anywhere.
  const ancestorKeys = nodes.every((node) => node > ROOT)
    ? new Set(
        nodes
          .flatMap((node) => index.hierarchy.ancestorsOf(node))
          .map((node) => normalKey(index.keyOf(node))),
      )
    : undefined;
  return {
    isFiltered: false,
    takes: (path) => keys.has(path.at(-1)!),
    enters: (path) => ancestorKeys?.has(path.at(-1)!) ?? true,
  };
}
