export const importMessages = {
  /** The prompt in the drop zone of `tl-import`. */
  importDrop: 'Drop a file here',
  /** The list of file formats in the drop zone. */
  importFormats: 'Excel (.xlsx), CSV, TSV or JSON',
  /** The button in the drop zone that chooses a file. */
  importChoose: 'Choose a file',
  /** The error when several files are dropped at once. */
  importOneFile: 'Drop one file at a time.',
  /** The label of the progress bar while a file is read. */
  importReading: 'Reading the file…',
  /** The label of the progress bar while all rows of a file are checked. */
  importChecking: 'Checking every row…',
  /** The button that abandons an import. */
  importCancel: 'Cancel',
  /** The button at an import's progress bar that stops the work. */
  importStop: 'Stop',
  /** The button that imports the previewed file. */
  importConfirm: 'Import',
  /** The size of the file, in the import's preview. */
  importSummary: (rows: string, columns: string): string => `Rows: ${rows} · Columns: ${columns}`,
  /** Shown in the import when the file has no rows. */
  importNoRows: 'No rows were found.',
  /** The heading and the accessible name of the import's preview. */
  importPreview: 'Preview',
  /** The heading of the import's preview when it has only the first rows. */
  importFirstRows: (count: string): string => `Preview of the first ${count} rows`,
  /** The heading of the import's settings for reading the file. */
  importFile: 'File',
  /** The label of the import setting that chooses a workbook's sheet. */
  importSheet: 'Sheet',
  /** The label of the import setting that chooses the header row. */
  importHeaderRow: 'Header row',
  /** The option of an import setting for no header row, or no column. */
  importNone: 'None',
  /** The option of an import setting that leaves it to be detected. */
  importAutomatic: 'Automatic',
  /** The label of the import setting that chooses the delimiter. */
  importDelimiter: 'Delimiter',
  /** The options of the import's delimiter setting, by delimiter. */
  importDelimiters: { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Vertical bar', ' : ': 'Colon' },
  /** The label of the import setting that chooses the text encoding. */
  importEncoding: 'Encoding',
  /** The import's question when the text encoding is in doubt. */
  importWhichEncoding: 'Which of these is spelled correctly?',
  /** The label of the import setting that chooses the order of day, month and year. */
  importDateOrder: 'Dates',
  /** The options of the import's date setting, by order. */
  importDateOrders: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' },
  /** The label of the import setting that chooses the decimal separator. */
  importDecimal: 'Numbers',
  /** The options of the import's number setting, by decimal separator. */
  importDecimals: { '.': 'Decimal point', ',': 'Decimal comma' },
  /** The heading of the import's settings for the hierarchy. */
  importHierarchy: 'Hierarchy',
  /** The label of the import setting that chooses the kind of hierarchy. */
  importHierarchyKind: 'Given by',
  /** The options of the import's hierarchy setting, by kind. */
  importHierarchyKinds: {
    parent: 'Ids and parent ids',
    path: 'A path (A > B > C)',
    levels: 'A column per level',
    outline: 'Numbering (1.2.3)',
    level: 'A level number',
    indent: 'Indentation',
    nesting: 'Nesting or row groups',
    none: 'Nothing: a flat list',
  },
  /** The option of the import's hierarchy setting for codes that start with their parent's code. */
  importHierarchyCodes: 'Codes (11, 111)',
  /** The label of the other hierarchies that the import offers. */
  importAlternatives: 'Or use',
  /** The label of the import setting that chooses the id column. */
  importIdColumn: 'Id',
  /** The label of the import setting that chooses the parent id column. */
  importParentColumn: 'Parent id',
  /** The label of the import setting that chooses the name column. */
  importNameColumn: 'Name',
  /** The label of the import setting for the separator of a path. */
  importSeparator: 'Separator',
  /** The label of the import's checkbox for files in which parents follow their children. */
  importParentsBelow: 'Parents are below their children',
  /** The heading of the import's settings for the columns. */
  importColumns: 'Columns',
  /** The accessible name of the import setting that chooses a column's type. */
  importTypeOf: (column: string): string => `Type of ${column}`,
  /** The options of the import's type setting, by type. */
  importTypes: {
    text: 'Text',
    number: 'Number',
    currency: 'Currency',
    percent: 'Percent',
    boolean: 'Yes or no',
    date: 'Date',
    datetime: 'Date and time',
    time: 'Time',
  },
  /** The import's question about a value that can be read in several ways. */
  importQuestion: (value: string, columns: string): string => `${columns}: how should ${value} be read?`,
  /** The answer to an import's question that keeps the values as text. */
  importAsText: 'Keep as text',
  /** The hint at a question that has to be answered before the import. */
  importAnswerFirst: 'Answer this to import the file.',
  /** The heading of the import's list of problems. */
  importProblems: (count: string): string => `Things to check: ${count}`,
  /** Added to the heading of the import's problems when only some are listed. */
  importProblemsListed: (count: string): string => `${count} are listed`,
  /** The header of the row numbers in the import's list of problems. */
  importRow: 'Row',
  /** The header of the column names in the import's list of problems. */
  importColumn: 'Column',
  /** The header of the descriptions in the import's list of problems. */
  importProblem: 'What was found',
  /**
   * The problems, errors and reasons that an import shows. The keys and the English texts are in `FILE_MESSAGES` of
   * `ngx-treelist/io`.
   */
  importFileMessages: {} as Readonly<Record<string, string>>,
};
