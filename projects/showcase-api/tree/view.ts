import type { Transaction } from '../database/database';
import { type Sql, sql } from '../database/sql';
import type { Neighbour, Query, Row } from './protocol';
import { comesAfter, orderOf } from './order-sql';
import { matchOf } from './query-sql';
import { descendants, idOf, lineage, noSuchRow, rowJson, TOP } from './rows';

/** Up to this size, walking a branch costs less than searching the table. */
const SMALL_BRANCH = 20_000;

/** A row as the query sees it. */
export interface Seen {
  id: number;
  row: Row;
  /** Nothing below this row is hidden. */
  showsAll: boolean;
}

/** A row with a match somewhere below it. */
interface Branch {
  matchingChildren: number;
  /** The children that are shown only because they lead to a match. */
  leadingChildren: number[];
}

/** The hierarchy below one row, as one query shows it. */
export class View {
  private readonly branches = new Map<number, Branch>();
  readonly match: Sql | undefined;
  readonly order: Sql;

  private constructor(
    private readonly tx: Transaction,
    private readonly query: Query,
  ) {
    this.match = matchOf(query);
    this.order = orderOf(query);
  }

  /** The view below a row, and that row. */
  static async below(tx: Transaction, query: Query, id: number): Promise<{ view: View; parent: Seen }> {
    const view = new View(tx, query);
    const stored = await view.loadPath(id);
    await view.findBranches(stored[stored.length - 1]);
    return { view, parent: view.seePath(stored)[stored.length - 1] };
  }

  /** The view of the whole hierarchy, and the way from `TOP` down to a row. */
  static async along(tx: Transaction, query: Query, id: number): Promise<{ view: View; path: Seen[] }> {
    const view = new View(tx, query);
    const stored = await view.loadPath(id);
    await view.findBranches(stored[0]);
    return { view, path: view.seePath(stored) };
  }

  get matchCount(): number {
    return [...this.branches.values()].reduce((sum, branch) => sum + branch.matchingChildren, 0);
  }

  /** The rows that do not match but lead to a match. */
  get leadingIds(): number[] {
    return [...this.branches.values()].flatMap((branch) => branch.leadingChildren);
  }

  /** The test for row `n` being one of the children that are shown. */
  isChildOf({ id, showsAll }: Seen): Sql {
    if (showsAll) return sql`n.parent_id = ${id}`;
    const leading = this.branches.get(id)?.leadingChildren ?? [];
    return sql`n.parent_id = ${id} and (n.id = any(${leading}::bigint[]) or ${this.match})`;
  }

  async children(parent: Seen, offset: number, limit: number, neighbour?: Neighbour): Promise<Seen[]> {
    const count = parent.row.childCount;
    const size = Math.min(limit, count - offset);
    if (size <= 0) return [];

    const fromEnd = count - offset - size;
    if (neighbour?.count === count && Math.min(offset, fromEnd) > 0) {
      const reversed = neighbour.side === 'after';
      const beyond = comesAfter(this.query, idOf(neighbour.key), parent.id, reversed);
      const rows = await this.block(parent, beyond, reversed, 0, size);
      if (rows.length === size) return rows;
    }
    // Skipping rows costs time, so a block in the second half is counted from the end.
    return this.block(parent, sql`true`, fromEnd < offset, Math.min(offset, fromEnd), size);
  }

  private async block(
    parent: Seen,
    test: Sql,
    reversed: boolean,
    skip: number,
    size: number,
  ): Promise<Seen[]> {
    const block = sql`(
      select node.* from (
        select n.id from node n where ${this.isChildOf(parent)} and ${test}
        order by ${orderOf(this.query, reversed)} offset ${skip} limit ${size}
      ) block join node using (id))`;
    return (await this.load(block, this.order)).map((row) => this.see(row, parent));
  }

  private async loadPath(id: number): Promise<Row[]> {
    const path = await this.load(lineage(id), sql`n.height desc`);
    if (!path.length) throw noSuchRow(id);
    return path;
  }

  private seePath(stored: Row[]): Seen[] {
    const path: Seen[] = [];
    for (const row of stored) path.push(this.see(row, path.at(-1)));
    return path;
  }

  private async load(source: Sql, order: Sql): Promise<Row[]> {
    const found = await this.tx.rows<{ row: Row; matches: boolean }>(sql`
      select ${rowJson} as row, n.id <> 0 and ${this.match ?? sql`true`} is true as matches
      from ${source} n order by ${order}`);
    return found.map(({ row, matches }) => (this.match ? { ...row, matches } : row));
  }

  private see(row: Row, parent: Seen | undefined): Seen {
    const id = row.key;
    if (!this.match) return { id, row, showsAll: true };

    const showsAll = !!(parent?.showsAll || (this.query.includeDescendants && row.matches));
    const branch = this.branches.get(id);
    const shown = branch ? branch.matchingChildren + branch.leadingChildren.length : 0;
    return {
      id,
      showsAll,
      row: { ...row, childCount: showsAll ? row.childCount : shown, hasMatchBelow: !!branch },
    };
  }

  /** Counts the matches by parent, then climbs from those parents: the matches themselves are never fetched. */
  private async findBranches({ key, descendantCount }: Row): Promise<void> {
    if (!this.match) return;
    const candidates =
      key !== TOP && descendantCount <= SMALL_BRANCH
        ? sql`${descendants(key)} n where ${this.match}`
        : sql`${descendants(TOP)} n where ${matchOf(this.query, true)}`;
    const found = await this.tx.rows<{ id: number; parent: number; matches: boolean; hits: number }>(sql`
      with recursive
        hit as (select n.parent_id as id, count(*) as hits from ${candidates} group by 1),
        up as (
          select id from hit
          union
          select (select parent_id from node where id = up.id) from up where up.id <> 0
        ),
        -- Not a join, which turns quadratic when the planner expects few matches.
        branch as (select id, max(hits) as hits from (table hit union all select id, 0 from up) seen group by id)
      select n.id, n.parent_id as parent, ${this.match} is true as matches, branch.hits
      from branch, lateral (select * from node where id = branch.id offset 0) n`);

    for (const { id, hits } of found) this.branches.set(id, { matchingChildren: hits, leadingChildren: [] });
    for (const { id, parent, matches } of found) {
      if (!matches) this.branches.get(parent)?.leadingChildren.push(id);
    }
  }
}
