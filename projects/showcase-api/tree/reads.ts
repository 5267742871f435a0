import type { Transaction } from '../database/database';
import { sql } from '../database/sql';
import type {
  Block,
  BlockRequest,
  LocateRequest,
  Location,
  Row,
  SearchRequest,
  SearchResult,
} from './protocol';
import { idOf, TOP } from './rows';
import { type Seen, View } from './view';

export async function listChildren(tx: Transaction, request: BlockRequest): Promise<Block> {
  const { view, parent } = await View.below(tx, request.query, idOf(request.parentKey));
  const children = await view.children(parent, request.offset, request.limit, request.neighbour);
  return { takesNeighbour: true, count: parent.row.childCount, rows: children.map(({ row }) => row) };
}

export async function search(tx: Transaction, { query, limit }: SearchRequest): Promise<SearchResult> {
  const { view, parent: top } = await View.below(tx, query, TOP);
  // One row more than was asked for tells whether the list goes on.
  const rows: Row[] = [];
  const addChildren = async (parent: Seen): Promise<void> => {
    for (const child of await view.children(parent, 0, limit + 1 - rows.length)) {
      if (rows.length > limit) return;
      rows.push(child.row);
      if (child.row.hasMatchBelow) await addChildren(child);
    }
  };
  await addChildren(top);
  return {
    count: top.row.childCount,
    matchCount: view.match ? view.matchCount : top.row.descendantCount,
    truncated: rows.length > limit,
    rows: rows.slice(0, limit),
  };
}

export async function locate(tx: Transaction, { key, query }: LocateRequest): Promise<Location> {
  const { view, path } = await View.along(tx, query, idOf(key));
  const steps: Location['path'] = [];
  for (let depth = 1; depth < path.length; depth++) {
    const { id, row } = path[depth];
    const [found] = await tx.rows<{ index: number }>(sql`
      select index from (
        select n.id, row_number() over (order by ${view.order}) - 1 as index
        from node n where ${view.isChildOf(path[depth - 1])}
      ) sibling where id = ${id} limit 1`);
    if (!found) return { path: null };
    steps.push({ index: found.index, row });
  }
  return { path: steps };
}
