import type { Transaction } from '../database/database';
import { join, type Sql, sql, trusted } from '../database/sql';
import { Problem } from '../http/problem';
import { columnOf, fieldNamed } from './fields';
import type { DistinctValues, Query, Total, Totals, TotalsRequest, Value, ValuesRequest } from './protocol';
import { matchOf, showsText } from './query-sql';
import { descendants, idOf, TOP, withDescendants } from './rows';
import { type Seen, View } from './view';

const sqlFunctions = { sum: 'sum', average: 'avg', count: 'count', min: 'min', max: 'max' };

export async function computeTotals(tx: Transaction, request: TotalsRequest): Promise<Totals> {
  const { query, totals } = request;
  const aggregates = totals.map(aggregateOf);
  const { view, parent } = await View.below(tx, query, idOf(request.parentKey));
  const rows = rowsInScope(request, view, parent);
  const { count, results } = await tx.one<{ count: number; results: Value[] }>(
    sql`select count(*), json_build_array(${join(aggregates)}) as results from ${rows}`,
  );
  return { rowCount: count, totals: totals.map((total, i) => ({ ...total, value: results[i] })) };
}

export async function listValues(tx: Transaction, request: ValuesRequest): Promise<DistinctValues> {
  const { query, contains, limit } = request;
  const field = fieldNamed(request.field);
  const column = columnOf(field);
  const filters = query.filters?.filter((filter) => filter.field !== field.name);
  const values = await tx.rows<DistinctValues['values'][number]>(sql`
    select to_json(${column}) as value, count(*)
    from ${descendants(TOP)} n
    where ${matchOf({ ...query, filters }, true) ?? sql`true`} and ${contains ? showsText(field, contains) : sql`true`}
    group by ${column} order by ${column} nulls last limit ${limit + 1}`);
  return { truncated: values.length > limit, values: values.slice(0, limit) };
}

function rowsInScope({ scope, query }: TotalsRequest, view: View, parent: Seen): Sql {
  if (scope === 'children') return sql`node n where ${view.isChildOf(parent)}`;
  const below = shownBelow(view, parent, query);
  if (scope === 'descendants' || parent.id === TOP) return below;
  return sql`(select * from node where id = ${parent.id} union all select * from ${below}) n`;
}

function shownBelow(view: View, parent: Seen, query: Query): Sql {
  const below = sql`${descendants(parent.id)} n`;
  if (parent.showsAll) return below;

  const matching = sql`select * from ${below} where ${matchOf(query, parent.id === TOP)}`;
  const leading = sql`select * from ${below} where n.id = any(${view.leadingIds}::bigint[])`;
  return query.includeDescendants
    ? sql`(select * from ${withDescendants(matching)} covered union ${leading}) n`
    : sql`(${matching} union all ${leading}) n`;
}

function aggregateOf({ field: name, aggregate, over }: Total): Sql {
  const field = fieldNamed(name);
  const isNumeric = field.type === 'integer' || field.type === 'number';
  if (!isNumeric && (aggregate === 'sum' || aggregate === 'average')) {
    throw new Problem('badRequest', `"${aggregate}" is for numbers, which "${name}" does not hold.`);
  }
  const functions =
    field.type === 'boolean' ? { ...sqlFunctions, min: 'bool_and', max: 'bool_or' } : sqlFunctions;
  const total = sql`${trusted(functions[aggregate])}(${columnOf(field)})`;
  return over === 'leaves' ? sql`${total} filter (where n.child_count = 0)` : total;
}
