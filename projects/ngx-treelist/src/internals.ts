// For the package's other entry points only. Names that start with ɵ may change in any release.
export { Requests as ɵRequests } from './changes/requests';
export { editingMessages as ɵeditingMessages } from './shared/texts/editing-messages';
export { injectMessages as ɵinjectMessages } from './shared/tree-list-intl';
export { Rows as ɵRows } from './model/rows';
export { SavedState as ɵSavedState } from './model/saved-state';
export { Announcer as ɵAnnouncer } from './shared/announcer';
export { Notices as ɵNotices } from './shared/notices';
export { ColumnLayout as ɵColumnLayout } from './model/column-layout';
export { injectCommands as ɵinjectCommands } from './editing/commands/commands';
export { OpenEdit as ɵOpenEdit } from './editing/open-edit';
export { exportMessages as ɵexportMessages } from './shared/texts/export-messages';
export { importMessages as ɵimportMessages } from './shared/texts/import-messages';
export { Focus as ɵFocus } from './viewport/focus';
export { Icon as ɵIcon, ICONS as ɵICONS } from './shared/icon';
export { Expander as ɵExpander } from './model/expander';
export { ListedRows as ɵListedRows } from './model/listed-rows';
export type { RowView as ɵRowView } from './model/row-view';
export { Extensions as ɵExtensions, type Grouping as ɵGrouping } from './model/extensions';
export { injectInputs as ɵinjectInputs } from './model/tree-list-inputs';
export { injectList as ɵinjectList } from './components/tree-list/tree-base';
export { serverMessages as ɵserverMessages } from './shared/texts/server-messages';
export { fromBatchChange as ɵfromBatchChange } from './changes/change-views';
export { Failures as ɵFailures } from './changes/failures';
export { showLoadError as ɵshowLoadError } from './grid/load-error';
export { injectFromList as ɵinjectFromList } from './model/owning-list';
export { Pipeline as ɵPipeline } from './changes/pipeline';
export { refusalFrom as ɵrefusalFrom, Veto as ɵVeto } from './changes/refusal';
export { UnsavedChanges as ɵUnsavedChanges } from './changes/unsaved-changes';
export type {
  Write as ɵWrite,
  WriteRequest as ɵWriteRequest,
  WriteTarget as ɵWriteTarget,
} from './changes/write-target';
export type { RemoteRows as ɵRemoteRows } from './model/remote-rows';
export { plural as ɵplural } from './components/languages/plural';
