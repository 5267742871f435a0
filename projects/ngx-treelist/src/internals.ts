// For the package's other entry points only. Names that start with ɵ may change in any release.
export { Changes as ɵChanges } from './changes/changes';
export { refusalFrom as ɵrefusalFrom } from './changes/command-event';
export { Requests as ɵRequests, type RequestEvent as ɵRequestEvent } from './changes/requests';
export { ColumnLayout as ɵColumnLayout } from './columns/column-layout';
export { Commands as ɵCommands } from './commands/commands';
export { Dialogs as ɵDialogs } from './dialogs/dialogs';
export { EditGate as ɵEditGate } from './editing/edit-gate';
export { Editing as ɵEditing } from './editing/editing';
export { OpenEdit as ɵOpenEdit } from './editing/open-edit';
export { injectMessages as ɵinjectMessages } from './i18n/tree-list-intl';
export { Viewport as ɵViewport } from './rendering/viewport';
export { Expander as ɵExpander } from './rows/expander';
export { Listing as ɵListing } from './rows/listing';
export { Query as ɵQuery } from './rows/query';
export { Rows as ɵRows } from './rows/rows';
export { Extensions as ɵExtensions } from './tree-list/extensions';
export { Notices as ɵNotices } from './tree-list/notices';
export { injectInputs as ɵinjectInputs } from './tree-list/tree-list-inputs';
