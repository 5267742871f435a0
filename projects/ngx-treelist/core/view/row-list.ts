import { NodeId, NONE, ROOT } from '../data/nodes';
import { TreeModel } from '../tree-model';
import { VisibleRow, VisibleRows } from './visible-rows';

/** The node of the row that is being added, which is in the list but not yet in the data. */
export const DRAFT: NodeId = -2;

export interface DraftPlace {
  readonly parent: NodeId;
  readonly atTop: boolean;
}

export interface ListedRow extends VisibleRow {
  /** The row's index among all visible rows, on any page. */
  readonly overallIndex: number;
}

/** Where each row is. A layout other than the model's own may have gaps for rows that are not loaded. */
export type RowLayout = Pick<
  VisibleRows,
  'count' | 'countBelow' | 'indexOf' | 'slice' | 'shownChildCount'
> & {
  /** How many levels it adds above the top-level rows. */
  readonly depth?: number;
};

/** The rows that a list scrolls through: the visible ones and a draft, cut to one page if it is paged. */
export class RowList<T> {
  /** The rows on all pages. */
  readonly total: number;
  /** The rows in this list, counting the ancestors that a page repeats. */
  readonly count: number;
  readonly pageCount: number;
  /** The page asked for, or the last one if there are fewer. */
  readonly page: number;
  /** The overall index of the page's first row of its own. */
  readonly start: number;
  private readonly draftIndex: number;
  /** Shown above a page that starts inside a branch. */
  private readonly ancestors: NodeId[] = [];

  constructor(
    private readonly model: TreeModel<T>,
    private readonly draft: DraftPlace | null = null,
    private readonly pageSize = 0,
    page = 0,
    private readonly visible: RowLayout = model.visible,
  ) {
    this.draftIndex = this.findDraft();
    this.total = this.visible.count + (this.draftIndex < Infinity ? 1 : 0);
    this.pageCount = pageSize ? Math.max(1, Math.ceil(this.total / pageSize)) : 1;
    this.page = Math.max(0, Math.min(page, this.pageCount - 1));
    this.start = this.page * pageSize;
    if (this.start) {
      const [first] = this.overallSlice(this.start, this.start + 1);
      const parent =
        first.parent ?? (first.node === DRAFT ? draft!.parent : model.index.parentOf(first.node));
      if (parent !== ROOT) this.ancestors = [...model.index.hierarchy.ancestorsOf(parent), parent];
    }
    this.count = this.ancestors.length + Math.min(pageSize || Infinity, this.total - this.start);
  }

  slice(start: number, end: number): ListedRow[] {
    const repeated = this.ancestors.slice(start, end).flatMap((node) => {
      const index = this.overallIndexOf(node);
      return this.overallSlice(index, index + 1);
    });
    const shift = this.start - this.ancestors.length;
    const own = this.overallSlice(Math.max(start + shift, this.start), Math.min(end, this.count) + shift);
    return repeated.length ? [...repeated, ...own] : own;
  }

  /** The node's index in this list, or -1. */
  indexOf(node: NodeId): number {
    const onPage = this.overallIndexOf(node) - this.start;
    if (onPage < 0) return this.ancestors.indexOf(node);
    const index = onPage + this.ancestors.length;
    return index < this.count ? index : -1;
  }

  /** The page that has the node among its own rows, or -1 if the node is not visible. */
  pageOf(node: NodeId): number {
    const index = this.overallIndexOf(node);
    return index < 0 ? -1 : Math.floor(index / (this.pageSize || Infinity));
  }

  private overallIndexOf(node: NodeId): number {
    if (node === DRAFT) return this.draftIndex < Infinity ? this.draftIndex : -1;
    const index = this.visible.indexOf(node);
    return index < this.draftIndex ? index : index + 1;
  }

  private overallSlice(start: number, end: number): ListedRow[] {
    const { draftIndex } = this;
    const toModel = (index: number): number => (index > draftIndex ? index - 1 : index);
    const rows = this.visible.slice(toModel(start), toModel(end));
    if (start <= draftIndex && draftIndex < end)
      rows.splice(draftIndex - start, 0, this.draftRow(this.draft!));
    return rows.map((row, at) => Object.assign({ overallIndex: start + at }, row));
  }

  private draftRow({ parent, atTop }: DraftPlace): VisibleRow {
    const level = parent === ROOT ? 0 : this.model.index.hierarchy.ancestorsOf(parent).length + 1;
    const siblings = this.visible.shownChildCount(parent);
    return {
      node: DRAFT,
      level: level + (this.visible.depth ?? 0),
      position: atTop ? 0 : siblings,
      siblingCount: siblings + 1,
    };
  }

  /** Infinity, past every row, when no draft shows. */
  private findDraft(): number {
    const { draft, model } = this;
    if (!draft || draft.parent === NONE) return Infinity;
    const parentIndex = this.visible.indexOf(draft.parent);
    if (draft.parent !== ROOT && (parentIndex < 0 || !model.expansion.isOpen(draft.parent))) return Infinity;
    return parentIndex + 1 + (draft.atTop ? 0 : this.visible.countBelow(draft.parent));
  }
}
