export { TreeListAlwaysOpen } from '../columns/always-open/always-open';
export type { TreeListEditorInputEvent } from '../columns/always-open/open-drafts';
export { TreeExplorer } from '../explorer/explorer';
export type {
  TreeExplorerChange,
  TreeExplorerColumn,
  TreeExplorerLoadItems,
  TreeExplorerSaveChanges,
} from '../explorer/explorer-types';
export type { TreeListMount, TreeListMountedRow, TreeListMountMapping } from '../mounts/mount';
export { TreeListMounts } from '../mounts/mounts';
export type { TreeListNodeIcon, TreeListNodeOptions } from '../node-types/node-options';
export type { TreeViewRouter } from '../node-types/node-settings';
export { TreeListNodeTemplate, TreeListNodeTooltip } from '../node-types/node-templates';
export { TreeListNodeTypes } from '../node-types/node-types';
export type { TreeViewCheckEvent } from './node-checks';
export { TreeViewNode, type TreeViewMarkupItem } from './tree-node';
export { TreeView } from './tree-view';
export type { TreeViewNodeRef } from './tree-view-nodes';
