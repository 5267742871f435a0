/**
 * Translations of the texts, for `provideTreeListIntl`.
 *
 * @packageDocumentation
 */

// An entry point of their own, so that an app can load them lazily. The main one keeps the two that it always had.
export { TREE_LIST_AR, TREE_LIST_DE } from 'ngx-treelist';
export { TREE_LIST_ZH } from './chinese';
export { TREE_LIST_NL } from './dutch';
export { TREE_LIST_FR } from './french';
export { TREE_LIST_IT } from './italian';
export { TREE_LIST_JA } from './japanese';
export { TREE_LIST_KO } from './korean';
export { TREE_LIST_PL } from './polish';
export { TREE_LIST_PT } from './portuguese';
export { TREE_LIST_ES } from './spanish';
export { TREE_LIST_TR } from './turkish';
