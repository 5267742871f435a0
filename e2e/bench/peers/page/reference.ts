import { numberIn, Row } from './data';

export interface View {
  sort?: 'name' | 'amount';
  matches?: (row: Row) => boolean;
  collapsed?: boolean;
}

/** The plain, slow way to the rows that a view should show. Each is given by the number in its name. */
export class Reference {
  private readonly children = new Map<Row['parentId'], Row[]>();

  constructor(readonly rows: Row[]) {
    for (const row of rows) {
      if (!this.children.has(row.parentId)) this.children.set(row.parentId, []);
      this.children.get(row.parentId)!.push(row);
    }
  }

  listing({ sort, matches, collapsed }: View = {}): Int32Array {
    const listed: Row[] = [];
    const waiting = this.childrenOf(null, sort).reverse();
    while (waiting.length) {
      const row = waiting.pop()!;
      listed.push(row);
      if (!collapsed) for (const child of this.childrenOf(row.id, sort).reverse()) waiting.push(child);
    }
    return new Int32Array(
      (matches ? withAncestors(listed, matches) : listed).map((row) => numberIn(row.name)),
    );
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
