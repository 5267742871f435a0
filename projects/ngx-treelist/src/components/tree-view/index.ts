export { TreeListAlwaysOpen } from '../../features/always-open/always-open';
export type { TreeListEditorInputEvent } from '../../features/always-open/open-drafts';
export { TreeExplorer } from '../explorer/explorer';
export type {
  TreeExplorerChange,
  TreeExplorerColumn,
  TreeExplorerLoadItems,
  TreeExplorerSaveChanges,
} from '../explorer/explorer-types';
export type { TreeListMount, TreeListMountedRow, TreeListMountMapping } from '../../features/mounts/mount';
export { TreeListMounts } from '../../features/mounts/mounts';
export type { TreeListNodeIcon, TreeListNodeOptions } from '../../features/node-types/node-options';
export type { TreeViewRouter } from '../../features/node-types/node-settings';
export { TreeListNodeTemplate, TreeListNodeTooltip } from '../../features/node-types/node-templates';
export { TreeListNodeTypes } from '../../features/node-types/node-types';
export type { TreeViewCheckEvent } from '../../features/node-types/node-checks';
export { TreeViewNode, type TreeViewMarkupItem } from './tree-node';
export { TreeView } from './tree-view';
export type { TreeViewNodeRef } from './tree-view-nodes';
