import type { ɵGrouping } from 'ngx-treelist';
import type { NodeId, RowGroup } from 'ngx-treelist/core';

/** A row of an export. One that heads a group has the rows of that group that are exported, and no node of its own. */
export interface Line {
  readonly node: NodeId;
  readonly level: number;
  readonly heading?: { readonly group: RowGroup; readonly members: NodeId[] };
}

/** Puts a heading ahead of each group's rows, which have to be in display order. */
export function withGroupHeadings<T>(
  lines: readonly Line[],
  grouping: ɵGrouping<T>,
  skipsClosed: boolean,
): Line[] {
  const result: Line[] = [];
  const headings = new Map<RowGroup, NodeId[]>();
  let [groups, isShown] = [[] as RowGroup[], true];
  for (const { node, level } of lines) {
    if (!level) {
      groups = grouping.groupOf(node).lineage;
      isShown = true;
      for (const group of groups) {
        if (!headings.has(group)) {
          headings.set(group, []);
          if (isShown)
            result.push({
              node: group.node,
              level: group.depth,
              heading: { group, members: headings.get(group)! },
            });
        }
        headings.get(group)!.push(node);
        isShown &&= !skipsClosed || grouping.isOpen(group);
      }
    }
    if (isShown) result.push({ node, level: level + groups.length });
  }
  return result;
}
