import { numberIn, Row } from './data';

export interface View {
  sort?: 'name' | 'amount' | 'city';
  matches?: (row: Row) => boolean;
  collapsed?: boolean;
}

/** The plain, slow way to the rows that a view should show. A listing gives each by its number. */
export class Reference {
  private readonly children = new Map<Row['parentId'], Row[]>();

  constructor(readonly rows: Row[]) {
    for (const row of rows) {
      if (!this.children.has(row.parentId)) this.children.set(row.parentId, []);
      this.children.get(row.parentId)!.push(row);
    }
  }

  listing(view: View = {}): Int32Array {
    return new Int32Array(this.rowsOf(view).map((row) => numberIn(row.name)));
  }

  rowsOf({ sort, matches, collapsed }: View = {}): Row[] {
    const listed: Row[] = [];
    const waiting = this.childrenOf(null, sort).reverse();
    while (waiting.length) {
      const row = waiting.pop()!;
      listed.push(row);
      if (!collapsed) for (const child of this.childrenOf(row.id, sort).reverse()) waiting.push(child);
    }
    return matches ? withAncestors(listed, matches) : listed;
  }

  private childrenOf(id: Row['parentId'], sort: View['sort']): Row[] {
    const children = [...(this.children.get(id) ?? [])];
    return sort ? children.sort((a, b) => +(a[sort] > b[sort]) - +(a[sort] < b[sort])) : children;
  }
}

function withAncestors(parentsFirst: Row[], matches: (row: Row) => boolean): Row[] {
  const needed = new Set<Row['parentId']>();
  return parentsFirst
    .reverse()
    .filter((row) => (needed.has(row.id) || matches(row)) && needed.add(row.parentId))
    .reverse();
}
