import { looksLikeCode } from '../values/cells';
import { namingColumn, profileOf } from './column-profile';
import { NAME, NAME_OF } from './header-words';
import type { LayoutInput, OutputColumn } from './layout';
import type { Table, TableColumn } from './table';

/** The file's column that names the rows. Undefined if the names come out of the hierarchy, or there is none. */
export function nameColumn(
  { table, hierarchy, links, ids }: LayoutInput,
  columns: readonly OutputColumn[],
  hierarchyColumn: TableColumn | undefined,
): OutputColumn | undefined {
  const outputOf = (column: TableColumn | undefined): OutputColumn | undefined =>
    column && columns.find(({ source }) => source === column);
  if (hierarchy.kind === 'indent') return outputOf(hierarchyColumn);
  if (hierarchy.kind === 'path' && hierarchy.name) return outputOf(table.column(hierarchy.name));
  const texts = columns.flatMap(({ type, source }) => (type === 'text' && source ? source : []));
  if (!links.names) return outputOf(namingColumn(table, texts));

  const others = texts.filter((column) => column !== hierarchyColumn && column !== ids?.column);
  const titled = others.find(({ words }) => NAME.test(words));
  if (hierarchy.kind === 'path' && titled) return outputOf(titled);
  // Where the levels hold codes and every node has a row, another column says what the codes stand for.
  const areCodes =
    links.names.length === table.size &&
    links.names.slice(0, 200).every((name) => /\d/.test(name) && looksLikeCode(name));
  const best = areCodes ? namingColumn(table, others) : undefined;
  return best && profileOf(table, best).names > 0.5 ? outputOf(best) : undefined;
}

/** The columns that name the rows which `name` leaves empty, as when countries have a column apart from cities. */
export function fallbackNameColumns(
  table: Table,
  columns: readonly OutputColumn[],
  name: OutputColumn | undefined,
): TableColumn[] {
  const source = name?.type === 'text' ? name.source : undefined;
  const unnamed = source ? table.sampleRecords.filter((record) => !table.text(record, source)) : [];
  if (!source || !unnamed.length) return [];
  const covers = (column: TableColumn): number =>
    unnamed.filter((record) => table.text(record, column)).length;
  const texts = columns.flatMap(({ type, source: other }) =>
    type === 'text' && other && covers(other) && !profileOf(table, other).isAttribute ? other : [],
  );
  const rank = (column: TableColumn): number =>
    profileOf(table, column).names + Number(NAME_OF.test(column.words));
  const named = texts.filter((column) => rank(column) > 0.5).sort((a, b) => rank(b) - rank(a));
  if (table.sheet.hasJsonKeys) {
    // Each level's own property is found on no record that has a name.
    const filled = (column: TableColumn): number => table.sample(column).filter(Boolean).length;
    return table.sheet.depths?.includes(1) ? named.filter((column) => covers(column) === filled(column)) : [];
  }
  // A column of headings is to the left of the names below those headings.
  const heading = named.find(
    (column) => column.index < source.index && covers(column) >= unnamed.length * 0.8,
  );
  return heading && unnamed.length > 1 && profileOf(table, heading).filled < 0.8 ? [heading] : [];
}
