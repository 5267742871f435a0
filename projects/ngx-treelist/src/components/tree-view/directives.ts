import { TreeListAlwaysOpen } from '../../features/always-open/always-open';
import { TreeListMounts } from '../../features/mounts/mounts';
import { TreeListNodeTemplate, TreeListNodeTooltip } from '../../features/node-types/node-templates';
import { TreeListNodeTypes } from '../../features/node-types/node-types';
import { TreeExplorer } from '../explorer/explorer';
import { TreeViewNode } from './tree-node';
import { TreeView } from './tree-view';

export const TREE_VIEW_DIRECTIVES = [
  TreeView,
  TreeViewNode,
  TreeListNodeTypes,
  TreeListNodeTemplate,
  TreeListNodeTooltip,
  TreeListMounts,
  TreeListAlwaysOpen,
  TreeExplorer,
];
