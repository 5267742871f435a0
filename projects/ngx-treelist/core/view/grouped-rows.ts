import { NodeId, ROOT } from '../data/nodes';
import type { RowGroup, RowGroups } from './row-groups';
import type { RowLayout } from './row-list';
import { lastAtMost } from './visible-children';
import type { VisibleRow, VisibleRows } from './visible-rows';

/** A group's own row, and the rows that follow it up to the next group's. */
interface Section {
  readonly group: RowGroup;
  readonly heading: VisibleRow;
  readonly start: number;
  /** Where its rows start among the model's, and how many top-level rows come before them. */
  readonly modelStart: number;
  readonly rank: number;
  readonly showsRows: boolean;
}

/** The model's visible rows with a row ahead of each group, and without the rows of closed groups. */
export class GroupedRows<T> implements RowLayout {
  count = 0;
  readonly depth: number;

  private readonly sections: Section[] = [];
  private readonly starts: number[] = [];
  private readonly byGroup = new Map<RowGroup, Section>();

  /** `groups` has to be counted for the model as it is now. */
  constructor(
    private readonly visible: VisibleRows,
    readonly groups: RowGroups<T>,
    readonly isOpen: (group: RowGroup) => boolean,
  ) {
    this.depth = groups.rules.length;
    this.addSections(groups.root, 0, 0);
  }

  countBelow(node: NodeId): number {
    return node === ROOT ? this.count : this.visible.countBelow(node);
  }

  shownChildCount(parent: NodeId): number {
    return this.visible.shownChildCount(parent);
  }

  indexOf(node: NodeId): number {
    if (node <= ROOT) return this.byGroup.get(this.groups.byNode(node)!)?.start ?? -1;
    const index = this.visible.indexOf(node);
    const section = index < 0 ? undefined : this.byGroup.get(this.groups.groupOf(node));
    return section?.showsRows ? section.start + 1 + index - section.modelStart : -1;
  }

  slice(start: number, end: number): VisibleRow[] {
    const rows: VisibleRow[] = [];
    if (start < 0) return rows;
    for (let at = lastAtMost(this.starts, start); this.starts[at] < end; at++) {
      const { group, heading, start: first, modelStart, rank, showsRows } = this.sections[at];
      if (first >= start) rows.push(heading);
      if (!showsRows) continue;
      const [from, to] = [Math.max(0, start - first - 1), Math.min(group.visibleRowCount, end - first - 1)];
      for (const row of this.visible.slice(modelStart + from, modelStart + to)) {
        const place = !row.level && { position: row.position - rank, siblingCount: group.size };
        rows.push({ ...row, ...place, level: row.level + this.depth });
      }
    }
    return rows;
  }

  private addSections(parent: RowGroup, modelStart: number, rank: number): void {
    const shown = parent.ordered.filter(({ size }) => size);
    for (const [position, group] of shown.entries()) {
      const isOpen = this.isOpen(group);
      const showsRows = isOpen && !group.subgroups.size;
      const heading = {
        node: group.node,
        level: group.depth,
        position,
        siblingCount: shown.length,
        parent: ROOT,
      };
      const section = { group, heading, start: this.count, modelStart, rank, showsRows };
      this.sections.push(section);
      this.starts.push(this.count);
      this.byGroup.set(group, section);
      this.count += showsRows ? 1 + group.visibleRowCount : 1;
      if (isOpen && !showsRows) this.addSections(group, modelStart, rank);
      modelStart += group.visibleRowCount;
      rank += group.size;
    }
  }
}
