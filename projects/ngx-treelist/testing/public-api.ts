/**
 * Component harnesses for testing an app that uses the library.
 *
 * @packageDocumentation
 */

export type { ActingHarness as TreeListActingHarness } from './acting-harness';
export type { CommandContainer as TreeListCommandContainer } from './command-container';
export { TreeListCellHarness } from './cell-harness';
export { TreeListCommandHarness, type TreeListCommandHarnessFilters } from './command-harness';
export { TreeListDialogHarness } from './dialog-harness';
export { TreeListEditorHarness } from './editor-harness';
export { TreeExplorerHarness } from './explorer-harness';
export { TreeListHeaderHarness } from './header-harness';
export type { RowHarnessBase as TreeListRowHarnessBase, TreeListRowHarnessFilters } from './row-base';
export { TreeListRowHarness } from './row-harness';
export { TreeListToolbarHarness } from './toolbar-harness';
export type { TreeHarnessBase as TreeListHarnessBase, TreeListHarnessFilters } from './tree-base';
export { TreeListHarness } from './tree-list-harness';
export { TreeViewHarness, TreeViewNodeHarness } from './tree-view-harness';
