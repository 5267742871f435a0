export { buildTree, importTree } from './build/build-tree';
export type {
  BuildOptions,
  ImportColumnChoice,
  ImportHierarchy,
  ImportHierarchyCandidate,
  ImportColumn,
  ImportColumnType,
  ImportedTree,
} from './build/imported-tree';
export { TreeFileError, type ImportProblem } from './errors';
export { DEFAULT_IMPORT_LIMITS, type ImportLimits } from './limits';
export { FILE_MESSAGES, translateFileMessage, type FileMessage } from './messages';
export { readTreeFile } from './read/read-tree-file';
export type { EncodingCandidate, ReadOptions, TreeFile } from './read/tree-file';
export { Task as ɵTask } from './task';
export type { ExportColumn, ExportRow, ExportSource } from './write/export-source';
export { exportTree, type ExportOptions } from './write/export-tree';
export { flatSource } from './write/flat-source';
export { printHtml, type PrintOptions } from './write/print-html';
