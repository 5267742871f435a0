/**
 * Components that export and print a list, and import a file into one.
 *
 * @packageDocumentation
 */

export { TreeListExport, type TreeListExportOptions } from './export/export';
export { TreeListExportMenu } from './export/export-menu';
export type { Scope as TreeListExportScope } from './export/list-source';
export { TreeListImport } from './import/import';
export type { TreeListImportOptions, TreeListImportResult } from './import/import-session';
export type { JobOptions as TreeListJobOptions } from './job';
