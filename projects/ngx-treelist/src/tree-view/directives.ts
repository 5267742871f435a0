import { TreeListAlwaysOpen } from '../columns/always-open/always-open';
import { TreeExplorer } from '../explorer/explorer';
import { TreeListMounts } from '../mounts/mounts';
import { TreeListNodeTemplate, TreeListNodeTooltip } from '../node-types/node-templates';
import { TreeListNodeTypes } from '../node-types/node-types';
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
