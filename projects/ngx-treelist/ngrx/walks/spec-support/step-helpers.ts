import { Range } from '../../../src/features/ranges/range';
import { ColumnLayout } from '../../../src/model/column-layout';
import { ListedRows } from '../../../src/model/listed-rows';
import { Rows } from '../../../src/model/rows';
import { Focus } from '../../../src/viewport/focus';
import type { Typed, Walk } from './walk';
import { nameOf } from './walk-server';

export type Step = (walk: Walk, a: number, b: number) => unknown;

export function rowAt({ page }: Walk, pick: number) {
  const rows = page.shown().filter(({ isPlaceholder }) => !isPlaceholder);
  return rows.at(pick % rows.length);
}

/** Puts the focus on a cell, and gives so many rows from there on. Nothing if the user could not paste there. */
export function focusRows({ page }: Walk, pick: number, count: number, field: string) {
  const start = pick % (page.shown().length || 1);
  const rows = page.shown().slice(start, start + count);
  if (!rows.length || page.list.editForm() || rows.some(({ isPlaceholder }) => isPlaceholder))
    return undefined;
  page.get(Focus).setTabStop({ band: null, key: rows[0].key, column: page.get(ColumnLayout).byField(field) });
  page.get(Range).collapse();
  return rows;
}

/** The user is told at once of a cell that takes no value. */
export function giveUpReadOnly(
  { page }: Walk,
  rows: { key: unknown }[],
  cells: Typed[],
  writing: Promise<any>,
): void {
  const refs = rows.map(({ key }) => page.get(Rows).identities.of(key));
  void writing.then(({ refused }) => {
    const readOnly = refused
      .filter(({ reason }) => reason.includes('cannot be edited'))
      .map(({ key }) => key);
    cells.forEach((cell, at) => (cell.isGivenUp ||= readOnly.includes(refs[at].key)));
  });
}

export function giveUpBranch({ page, typed }: Walk, key: unknown): void {
  const names = page.branchOf(key).map(nameOf);
  // A new row that is still in its editor goes with its parent.
  const draft = page.get(ListedRows).draft();
  const parent = draft && page.list.getItem(draft.parentKey);
  if (parent && names.includes(nameOf(parent))) names.push(page.list.editForm()!.value.name);
  for (const each of typed) if (names.includes(each.name)) each.isGivenUp = true;
}
