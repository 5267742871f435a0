// For the package's other entry points only. Names that start with ɵ may change in any release.
export { refusalFrom as ɵrefusalFrom } from './changes/command-event';
export { Requests as ɵRequests } from './changes/requests';
export { editingMessages as ɵeditingMessages } from './editing/editing-messages';
export { injectMessages as ɵinjectMessages } from './i18n/tree-list-intl';
export { Rows as ɵRows } from './rows/rows';
export { SavedState as ɵSavedState } from './state/saved-state';
export { Notices as ɵNotices } from './tree-list/notices';
