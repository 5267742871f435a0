import { join, sql, type Sql, trusted } from '../database/sql';
import { columnOf, fieldNamed } from './fields';
import type { Query } from './protocol';

/** The order of siblings, or exactly its reverse. */
export function orderOf({ sort = [] }: Query, reversed = false): Sql {
  const terms = sort.map(({ field: name, direction }) => {
    const field = fieldNamed(name);
    // Without a NULLS clause, one index serves both directions.
    const blanks = field.required ? '' : `nulls ${reversed ? 'first' : 'last'}`;
    return sql`${columnOf(field)} ${trusted(`${(direction === 'desc') !== reversed ? 'desc' : 'asc'} ${blanks}`)}`;
  });
  return join([...terms, reversed ? sql`n.position desc` : sql`n.position`]);
}

/** The test that row `n` comes after one of its siblings in that order. No row passes if that sibling is not there. */
export function comesAfter({ sort = [] }: Query, id: number, parentId: number, reversed: boolean): Sql {
  // Inside the subquery, `n` is the sibling.
  const ofSibling = (column: Sql): Sql =>
    sql`(select ${column} from node n where id = ${id} and parent_id = ${parentId})`;
  const position = ofSibling(sql`n.position`);
  const test = sort.reduceRight(
    (onTie, { field: name, direction }) => {
      const field = fieldNamed(name);
      const [own, other] = [columnOf(field), ofSibling(columnOf(field))];
      const beyond = trusted((direction === 'desc') !== reversed ? '<' : '>');
      // The first comparison is what lets an index start at the sibling.
      if (field.required) return sql`${own} ${beyond}= ${other} and (${own} ${beyond} ${other} or ${onTie})`;
      const [blank, filled] = reversed ? [other, own] : [own, other];
      return sql`(${own} ${beyond} ${other} or ${blank} is null and ${filled} is not null or ${own} is not distinct from ${other} and ${onTie})`;
    },
    sql`n.position ${trusted(reversed ? '<' : '>')} ${position}`,
  );
  return sql`${position} is not null and ${test}`;
}
