import { AMOUNT, CODE, DURATION, OUTLINE, REFERENCE, SERIAL } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import type { Task } from '../task';
import { ColumnSurvey } from './column-survey';

const MAX_KEY_COLUMNS = 5;

/** Surveys each column, and marks as text those whose digits are codes, references or lists. */
export async function surveyColumns(
  table: Table,
  task: Task,
  [from, to]: [number, number],
): Promise<Map<TableColumn, ColumnSurvey>> {
  const surveys = new Map<TableColumn, ColumnSurvey>();
  const share = (to - from) / table.columns.length;
  for (const [index, column] of table.columns.entries()) {
    task.stage(from + index * share, from + (index + 1) * share);
    const survey = await ColumnSurvey.of(table, column, task);
    survey.isText ||=
      holdsCodes(table, column, survey) || (await holdsReferences(table, column, survey, task));
    surveys.set(column, survey);
  }
  return surveys;
}

function holdsCodes(table: Table, { words }: TableColumn, survey: ColumnSurvey): boolean {
  const { forms, dates, strings } = survey;
  const isAmount = AMOUNT.test(words) || survey.units.size > 0;
  if (survey.dateKinds.has('time')) return survey.codeStrays > 0 || (DURATION.test(words) && !survey.allIso);
  if (dates.total > survey.numbers.total) {
    return (CODE.test(words) || OUTLINE.test(words) || SERIAL.test(words)) && !survey.allIso;
  }
  if (isAmount) return false;
  // Files from `exportTree` spell a number in one way only.
  if (table.exportedLevelColumn)
    return strings > 0 && (forms.hasFinalZero || (OUTLINE.test(words) && forms.hasFraction));
  if (REFERENCE.test(words) && (forms.hasFraction || survey.strays > 0)) return true;
  return (
    survey.codeStrays > 0 ||
    forms.countsPastNine ||
    (forms.bracketed > 0 && forms.bracketed === survey.filled)
  );
}

/** Whether every value names rows of the file, by their ids or their outline numbers. */
async function holdsReferences(
  table: Table,
  column: TableColumn,
  { forms }: ColumnSurvey,
  task: Task,
): Promise<boolean> {
  if (!forms.mayBeReferences || table.exportedLevelColumn || AMOUNT.test(column.words)) return false;
  const isKey = (other: TableColumn, index: number): boolean =>
    CODE.test(other.words) ||
    OUTLINE.test(other.words) ||
    (index === 0 &&
      (forms.mayBeLists || table.sample(other).some((text) => /^\d+\.\d+\.\d{1,2}$/.test(text))));
  const keys = table.columns.filter((other, index) => other !== column && isKey(other, index));
  for (const key of keys.slice(0, MAX_KEY_COLUMNS)) {
    const unseen = new Set(forms.parts);
    await task.each(table.size, (record) => {
      unseen.delete(table.text(record, key));
      return unseen.size > 0;
    });
    if (!unseen.size) return true;
  }
  return false;
}
