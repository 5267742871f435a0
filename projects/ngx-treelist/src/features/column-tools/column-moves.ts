import type { ColumnBase } from '../../model/column-base';

type Column = Pick<ColumnBase<unknown>, 'groups'>;

/** A move of one block of neighbouring columns past another. */
export interface ColumnMove<C> {
  readonly moved: readonly C[];
  readonly passed: readonly C[];
  readonly isForward: boolean;
}

/**
 * Plans a move of a column past a target that splits no group. Each of the two brings along the outermost group that
 * the other is not in.
 */
export function planMove<C extends Column>(all: readonly C[], column: C, target: C): ColumnMove<C> {
  let depth = 0;
  while (column.groups[depth] && column.groups[depth] === target.groups[depth]) depth++;
  const blockOf = (member: C): C[] => {
    const group = member.groups.at(depth);
    return group ? all.filter((other) => other.groups[depth] === group) : [member];
  };
  return {
    moved: blockOf(column),
    passed: blockOf(target),
    isForward: all.indexOf(column) < all.indexOf(target),
  };
}

export function afterMove<C>(all: readonly C[], { moved, passed, isForward }: ColumnMove<C>): C[] {
  const rest = all.filter((column) => !moved.includes(column));
  rest.splice(isForward ? rest.indexOf(passed.at(-1)!) + 1 : rest.indexOf(passed[0]), 0, ...moved);
  return rest;
}
