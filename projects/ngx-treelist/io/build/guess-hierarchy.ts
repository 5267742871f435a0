import type { Task } from '../task';
import { guessNamedParent, guessUnnamedParent } from './guess-parent';
import { guessLevels, guessNamedLevels, guessPath } from './guess-path';
import type { ImportHierarchy } from './imported-tree';
import { LEVEL_KEY, OUTLINE_KEY, PATH_KEY } from './keys';
import { indentOf, levelOf } from './link-by-depth';
import { outlineKey, outlineParent } from './link-by-key';
import type { Table, TableColumn } from './table';

const MOST_COLUMNS_TRIED = 50;

/** Tries the surest signs first: what the file states, then what its headers say, then its values alone. */
export async function guessHierarchy(table: Table, task: Task): Promise<ImportHierarchy> {
  if (table.ownLevel) return { kind: 'level', column: table.ownLevel.key };
  if (!table.size) return { kind: 'none' };
  const isNamed = ({ key }: TableColumn): boolean =>
    [LEVEL_KEY, OUTLINE_KEY, PATH_KEY].some((name) => name.test(key));
  const columns = [
    ...table.columns.filter(isNamed),
    ...table.columns.filter((column) => !isNamed(column)),
  ].slice(0, MOST_COLUMNS_TRIED);
  const inAnyColumn = async (guess: typeof guessPath): Promise<ImportHierarchy | undefined> => {
    for (const column of columns) {
      const found = guess(table, column);
      if (found) return found;
      await task.pause();
    }
    return undefined;
  };
  return (
    (table.sheet.keyed ? guessNesting(table) : undefined) ??
    (await guessNamedParent(table, task)) ??
    (await inAnyColumn(guessOutline)) ??
    (await inAnyColumn(guessLevel)) ??
    guessNesting(table) ??
    guessNamedLevels(table) ??
    (await inAnyColumn(guessPath)) ??
    (await inAnyColumn(guessIndent)) ??
    (await guessUnnamedParent(table, task)) ??
    (table.sheet.keyed ? undefined : guessLevels(table)) ?? { kind: 'none' }
  );
}

function guessNesting({ sheet: { depths }, rowIndexes }: Table): ImportHierarchy | undefined {
  if (!depths) return undefined;
  const [first, last] = [depths[rowIndexes[0]], depths[rowIndexes.at(-1)!]];
  if (rowIndexes.every((index) => depths[index] === first)) return undefined;
  // The workbook's own flag says "below" unless somebody changed it, whatever the rows look like.
  return first > last ? { kind: 'nesting', parentsBelow: true } : { kind: 'nesting' };
}

function guessOutline(table: Table, column: TableColumn): ImportHierarchy | undefined {
  const texts = table.sample(column).filter(Boolean);
  const keys = texts.filter((text) => /^\d+(?:\.\d+)*\.?$/.test(text)).map(outlineKey);
  const known = new Set(keys);
  const nested = keys.filter((key) => key.includes('.'));
  const isNamed = OUTLINE_KEY.test(column.key);
  if (!nested.length || known.size < texts.length * (isNamed ? 0.6 : 0.9)) return undefined;
  // Prices such as 1, 1.5 and 2.25 have "parents" too, but do not count up from .1.
  const inSequence = nested.filter((key) => {
    const [parent, number] = [outlineParent(key), Number(key.slice(key.lastIndexOf('.') + 1))];
    return known.has(parent) && (number <= 1 || known.has(`${parent}.${number - 1}`));
  });
  const isDeep = nested.some((key) => outlineParent(key).includes('.'));
  const withParent = nested.filter((key) => known.has(outlineParent(key)));
  const fits = isNamed || (isDeep ? withParent : inSequence).length >= nested.length * 0.8;
  return fits ? { kind: 'outline', column: column.key } : undefined;
}

function guessLevel(table: Table, column: TableColumn): ImportHierarchy | undefined {
  if (!LEVEL_KEY.test(column.key)) return undefined;
  const texts = table.sample(column).filter(Boolean);
  const levels = texts.flatMap((text) => levelOf(text) ?? []);
  const jumps = levels.filter((level, at) => level > levels[at - 1] + 1).length;
  const fits =
    levels.length >= texts.length * 0.75 &&
    levels[0] === Math.min(...levels) &&
    levels.includes(levels[0] + 1) &&
    jumps <= Math.max(1, levels.length * 0.05);
  return fits ? { kind: 'level', column: column.key } : undefined;
}

function guessIndent(table: Table, column: TableColumn): ImportHierarchy | undefined {
  const widths = table
    .sample(column)
    .flatMap((text, record) => (text ? indentOf(table, record, column) : []));
  const indented = widths.filter((width) => width > widths[0]);
  if (!indented.length || widths.some((width) => width < widths[0])) return undefined;
  // A single space here and there is a slip of the hand.
  const step = Math.min(...indented) - widths[0];
  const fits =
    step > 1
      ? indented.length >= widths.length * 0.2
      : indented.length > widths.length / 2 && new Set(indented).size > 1;
  return fits ? { kind: 'indent', column: column.key } : undefined;
}
