/**
 * Functions that read and write tree files. They need no Angular, so they also run on a server.
 *
 * @packageDocumentation
 */

export { buildTree, importTree } from './build/build-tree';
export type {
  BuildOptions,
  DateOrder,
  Decimal,
  ImportColumnChoice,
  ImportHierarchy,
  ImportHierarchyCandidate,
  ImportColumn,
  ImportColumnType,
  ImportedTree,
} from './build/imported-tree';
export { TreeFileError, type ImportProblem, type TreeFileErrorCode } from './errors';
export { DEFAULT_IMPORT_LIMITS, type ImportLimits } from './limits';
export { FILE_MESSAGES, translateFileMessage, type FileMessage } from './messages';
export { readTreeFile, type FileInput } from './read/read-tree-file';
export type { Cell, EncodingCandidate, ReadOptions, Sheet, TreeFile } from './read/tree-file';
export { Task as ɵTask, type TaskOptions } from './task';
export type { CsvOptions } from './write/csv-writer';
export type { ExportColumn, ExportRow, ExportSource } from './write/export-source';
export { exportTree, type ExportOptions } from './write/export-tree';
export { flatSource, type FlatRows } from './write/flat-source';
export { printHtml, type PrintOptions } from './write/print-html';
export type { XlsxOptions } from './write/xlsx-writer';
