import { LEVEL_TITLE } from '../conventions';
import { ProblemLog, fileError } from '../errors';
import { excerpt } from '../messages';
import type { ReadSheet } from '../read/tree-file';
import type { Task } from '../task';
import { textOf } from '../values/cells';
import { profileColumns } from './column-profile';
import { findStart } from './header';
import { uniqueName, keyOf, wordsOf } from './keys';
import { findNotes, isCalendarRow, isTotalRow, isUnitsRow } from './other-rows';
import { Table } from './table';

type SkipReason = 'aboveTable' | 'belowTable' | 'comment' | 'unitsRow' | 'calendarRow' | 'headerAgain';

/** Finds a sheet's header and its rows of data, and reports the rows that are neither. */
export async function readTable(
  sheet: ReadSheet,
  chosenHeader: number | undefined,
  task: Task,
): Promise<Table> {
  const { rows, hasJsonKeys } = sheet;
  const { index: start, isHeader } = startOf(sheet, chosenHeader);
  const header = isHeader ? Array.from(rows[start], textOf) : [];
  const headerLine = header.join();
  const problems = new ProblemLog();
  const rowIndexes: number[] = [];
  const used = header.map(Boolean);

  const isExportedFile = header.includes(LEVEL_TITLE);
  const notes = hasJsonKeys || isExportedFile ? rows.length : findNotes(rows, start);
  const skipReasonOf = (index: number, first: number, text: string): SkipReason | undefined => {
    const row = rows[index];
    if (index < start) return isCalendarRow(row) ? 'calendarRow' : 'aboveTable';
    if (row.length === 1 && used.length > 1 && /^(?:#|\/\/)\s/.test(text)) return 'comment';
    if (index >= notes) return 'belowTable';
    if (isHeader && !isExportedFile && index === start + 1) {
      if (isUnitsRow(row)) return 'unitsRow';
      if (first > 0 && isCalendarRow(row.slice(first), true)) return 'calendarRow';
    }
    const repeatsHeader =
      header.length > 1 && text === header[first] && Array.from(row, textOf).join() === headerLine;
    return repeatsHeader ? 'headerAgain' : undefined;
  };

  await task.each(rows.length, (index) => {
    if (isHeader && index === start) return;
    const row = rows[index];
    const first = row.findIndex((cell) => textOf(cell) !== '');
    if (first < 0 && !hasJsonKeys) return;
    const text = textOf(row[first]);
    const reason = hasJsonKeys ? undefined : skipReasonOf(index, first, text);
    if (reason) return problems.add('skipped-row', reason, { text: excerpt(text) }, { row: index + 1 });
    rowIndexes.push(index);
    for (let column = 0; column < row.length; column++) {
      const isExtra = isHeader && column >= header.length;
      if ((used[column] && !isExtra) || textOf(row[column]) === '') continue;
      used[column] = true;
      if (!isExtra) continue;
      const place = { row: index + 1, column: column + 1 };
      problems.add('extra-cells', 'extraCell', { text: excerpt(row[column]) }, place);
    }
  });

  const last = rowIndexes.at(-1);
  // It stays, because it may be the root that the other rows name.
  if (last && !hasJsonKeys && !isExportedFile && isTotalRow(rows[last])) {
    problems.add('total-row', 'totalRow', {}, { row: last + 1 });
  }
  // An exported tree with no rows and an empty JSON list are valid files.
  if (last === undefined && !isExportedFile && !hasJsonKeys)
    problems.add('empty', header.length ? 'onlyHeader' : 'emptyFile', {});

  const taken = new Set<string>();
  const columns = used.flatMap((isUsed, index) => {
    const title = header[index]?.replace(/\s+/g, ' ') || `Column ${index + 1}`;
    const key = hasJsonKeys && /^[\w$]+$/.test(title) ? title : keyOf(title) || `column${index + 1}`;
    return isUsed ? { index, title, key: uniqueName(key, taken), words: wordsOf(header[index] ?? '') } : [];
  });
  const table = new Table(sheet, isHeader ? start + 1 : 0, columns, rowIndexes, problems);
  await profileColumns(table, task);
  return table;
}

function startOf(sheet: ReadSheet, chosen: number | undefined): { index: number; isHeader: boolean } {
  if (sheet.hasJsonKeys) return { index: 0, isHeader: true };
  if (chosen === undefined) return findStart(sheet.rows);
  if (!Number.isInteger(chosen) || chosen < 0 || chosen > sheet.rows.length) {
    throw fileError('option', 'badHeaderRow', { last: sheet.rows.length });
  }
  return { index: Math.max(0, chosen - 1), isHeader: chosen > 0 };
}
