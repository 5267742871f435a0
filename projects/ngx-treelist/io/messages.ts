/** A sentence about a file: its English text, and what is needed to say it in another language. */
export interface FileMessage {
  /** The sentence in English. */
  readonly message: string;
  /** The sentence's key in `FILE_MESSAGES`. */
  readonly messageId?: string;
  /** The values for the sentence's `{placeholders}`. */
  readonly params?: Readonly<Record<string, string | number>>;
}

/** This is separate from the other messages, so that an app that only exports does not bundle those. */
export const MISSING_LIBRARY =
  'The code for {format} files could not be loaded. It needs: npm install {packages}';

const ENGLISH = {
  // Files that cannot be read
  notATable: 'This is not a CSV, TSV, XLSX or JSON file. Save it as one of those.',
  oldWorkbook: 'This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.',
  notAWorkbook: 'This archive is not an XLSX workbook. Save it as .xlsx or CSV.',
  utf32: 'The file is UTF-32 text. Save it as UTF-8.',
  damagedArchive: 'The workbook is damaged: its end is missing or unreadable. Download or save it again.',
  damagedPart:
    'The workbook is damaged: its part {part} cannot be read. Open it in a spreadsheet and save it again.',
  damagedCell: 'The workbook is damaged: a cell cannot be read. Open it in a spreadsheet and save it again.',
  jsonTrailingComma: 'The file is not valid JSON on line {line}: remove the comma before {text}.',
  jsonMissingComma: 'The file is not valid JSON on line {line}: a comma is missing before {text}.',
  jsonQuotes: 'The file is not valid JSON on line {line}: {text} must be in double quotes.',
  jsonComment: 'The file is not valid JSON on line {line}: comments are not allowed.',
  jsonString:
    'The file is not valid JSON on line {line}: a text has no closing quote, or holds a tab or a stray backslash.',
  jsonEndsEarly: 'The file is not valid JSON on line {line}: it ends before all its brackets are closed.',
  jsonUnexpected: 'The file is not valid JSON on line {line}: {text} cannot stand there.',
  tooManyMegabytes: 'The file has more than {limit} MB, the most allowed (limits.bytes).',
  tooManyBytes: 'The file has more than {limit} bytes, the most allowed (limits.bytes).',
  tooLargeUnpacked: 'Unpacked, the workbook has more than {limit} MB, the most allowed (limits.bytes).',
  tooManyRows: 'The file has more than {limit} rows, the most allowed (limits.rows).',
  tooManyAncestors:
    'With the ancestors that its paths name, the file has more than {limit} rows, the most allowed (limits.rows).',
  tooManyColumns: 'The file has more than {limit} columns, the most allowed (limits.columns).',
  tooManyCells: 'The file has more than {limit} cells, the most allowed (limits.cells).',
  tooDeep: 'The file has more than {limit} levels of nesting, the most allowed (limits.jsonDepth).',
  missingLibrary: MISSING_LIBRARY,
  seeLine: 'See line {line}.',
  seeRow: 'See row {row}.',

  // Options that cannot work
  badInput: 'The file must be a Blob, an ArrayBuffer, a Uint8Array or a string.',
  workbookAsText: 'Pass a workbook as bytes, not as text.',
  notRead: 'buildTree takes the result of readTreeFile.',
  badLimit: 'limits.{name} must be a number above 0.',
  badOption: '{option} must be one of {allowed}, not "{text}".',
  badDelimiter: '"{text}" cannot be a delimiter.',
  badEncoding: 'The encoding "{text}" is not known.',
  badHeaderRow: 'headerRow must be from 0 (no header) to {last}.',
  badField: 'The field "{text}" is empty, reserved or used twice.',
  noSuchSheet: 'There is no sheet "{text}". The file has: {names}.',
  noSuchColumn: 'There is no column "{text}". The file has: {names}.',
  noSuchProperty: 'No record has the property "{text}".',
  noSuchKind: 'There is no hierarchy of kind "{text}".',
  idIsParent: 'The id and the parent must be different columns.',
  noSeparator: 'A path needs a separator.',
  noLevels: 'Choose at least one level column.',

  // Problems
  emptyFile: 'The file is empty.',
  onlyHeader: 'The file has no rows of data.',
  invalidBytes: 'Some bytes are not valid {encoding}, the first on line {line}. They show as \uFFFD.',
  guessedEncoding:
    'The file is not UTF-8 and was read as {encoding}. If letters look wrong, set its encoding.',
  openQuote: 'A quotation mark is not closed where its cell ends. It was kept as text.',
  otherSheets: 'Only the sheet "{text}" was read. The workbook also has {names}.',
  aboveTable: '"{text}" is above the table and was left out.',
  belowTable: '"{text}" is a note below the table and was left out.',
  besideTree: '"{text}" stands beside the tree and was left out.',
  comment: '"{text}" is a comment and was left out.',
  unitsRow: '"{text}" is in a row of units and was left out.',
  calendarRow: '"{text}" is in a calendar row and was left out.',
  headerAgain: '"{text}" is the header again and was left out.',
  totalRow: 'The last row looks like a total of the others. It was kept.',
  extraCell: '"{text}" has no header. It was put in a column of its own.',
  noFormulaResult: 'A formula has no saved result. Open the workbook in a spreadsheet and save it.',
  ambiguousNumber:
    '"{text}" can be a fraction or thousands. The column stays text until you choose the decimal sign.',
  ambiguousDate:
    '"{text}" can have the day or the month first. The column stays text until you choose the date order.',
  ambiguousYear:
    '"{text}" can have the year first or last. The column stays text until you choose the date order.',
  notNumber: '"{text}" is not a number value. It was kept as text.',
  notCurrency: '"{text}" is not a currency value. It was kept as text.',
  notPercent: '"{text}" is not a percent value. It was kept as text.',
  notBoolean: '"{text}" is not a boolean value. It was kept as text.',
  notDate: '"{text}" is not a date value. It was kept as text.',
  notDatetime: '"{text}" is not a datetime value. It was kept as text.',
  notTime: '"{text}" is not a time value. It was kept as text.',
  noId: 'The row has no id. It was kept.',
  noCode: 'The row has no number or code. It was kept.',
  noName: 'The row has no name. It is a root.',
  notLevel: '"{text}" is not a level. The row is a root.',
  sameId: 'Row {first} has the id "{text}" too, and gets its children. Both were kept.',
  sameCode: 'Row {first} has the number or code "{text}" too, and gets its children. Both were kept.',
  samePath: 'Row {first} is "{text}" too. Both were kept.',
  otherSpelling: '"{text}" was taken to be the same as "{other}".',
  noParentId: 'No row has the id "{text}". The row is a root.',
  noParentNumber: 'No row has the number "{text}". The row is a root.',
  skippedNumber: 'No row has the number "{text}". The row is under "{other}".',
  noParentCode: 'No row has a code that "{text}" extends. The row is a root.',
  skippedLevel: 'Level {level} follows level {previous}. The row is directly under the one above.',
  ownAncestor: '"{text}" is its own ancestor. The row is a root.',

  // Why this hierarchy
  byChoice: 'This hierarchy was chosen, not guessed.',
  byNothing: 'Nothing in the file says which row is under which, so the list is flat.',
  byNothingClear: 'No hierarchy fits the file clearly, so the list is flat.',
  byParent: '"{column}" holds the "{id}" of each row\'s parent. Rows with a parent: {children} of {rows}.',
  byOutline: '"{column}" numbers the rows like an outline. Rows with a parent: {children} of {rows}.',
  byCode: 'The codes in "{column}" extend their parents\' codes. Rows with a parent: {children} of {rows}.',
  byLevel: '"{column}" gives each row\'s level. Rows with a parent: {children} of {rows}.',
  byIndent: '"{column}" is indented. Rows with a parent: {children} of {rows}.',
  byPath: '"{column}" holds paths divided by "{separator}". Rows with a parent: {children} of {rows}.',
  byLevels: 'The columns {names} go from broad to narrow. Parent rows added: {added}.',
  bySteps: 'The columns {names} hold one level each. Rows with a parent: {children} of {rows}.',
  byNesting: 'The file nests its records. Rows with a parent: {children} of {rows}.',
  byGroupsAbove: 'The sheet groups its rows, with each parent above its group.',
  byGroupsBelow: 'The sheet groups its rows, with each parent below its group.',
} as const;

/** Every sentence about a file in English, by `messageId`. A translation has the same keys and placeholders. */
export const FILE_MESSAGES: Readonly<Record<string, string>> = ENGLISH;

export type MessageId = keyof typeof ENGLISH;
type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
/** Where in the file an error arose: a text's line, or a sheet's row. */
export interface Position {
  readonly line?: number;
  readonly row?: number;
}
export type ParamsOf<Id extends MessageId> = Record<Placeholders<(typeof ENGLISH)[Id]>, string | number> &
  Position;
/** The parameters can be left out of a call when the sentence has no placeholders. */
export type ParamsArgument<Id extends MessageId> = [Placeholders<(typeof ENGLISH)[Id]>] extends [never]
  ? [params?: Position]
  : [params: ParamsOf<Id>];

export function fileMessage<Id extends MessageId>(
  messageId: Id,
  ...[given]: ParamsArgument<Id>
): Required<FileMessage> {
  const params = { ...given } as Record<string, string | number>;
  return { message: translateFileMessage({ message: '', messageId, params }), messageId, params };
}

/**
 * Translates a problem, an error or a reason. `texts` has the keys of `FILE_MESSAGES`, and a sentence that it lacks
 * stays English. `locale` formats the numbers in the sentence.
 *
 * @example
 * ```ts
 * translateFileMessage(problem, { emptyFile: 'Le fichier est vide.' }, 'fr');
 * ```
 */
export function translateFileMessage(
  { message, messageId, params = {} }: FileMessage,
  texts: Readonly<Record<string, string>> = {},
  locale = 'en',
): string {
  if (!messageId) return message;
  const textOf = (id: string): string => texts[id] ?? FILE_MESSAGES[id];
  const sentences = [textOf(messageId)];
  if (params['row'] !== undefined) sentences.push(textOf('seeRow'));
  if (params['line'] !== undefined && !sentences[0].includes('{line}')) sentences.push(textOf('seeLine'));
  return sentences.join(' ').replace(/\{(\w+)\}/g, (_, name: string) => params[name]?.toLocaleString(locale));
}

/** A user's value, short enough for a message. */
export function excerpt(value: unknown): string {
  const text = String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function quote(value: unknown): string {
  return `"${excerpt(value)}"`;
}
