export { TreeListExport, type TreeListExportOptions } from './export/export';
export { TreeListExportMenu } from './export/export-menu';
export { TreeListImport } from './import/import';
export type { TreeListImportOptions, TreeListImportResult } from './import/import-session';
