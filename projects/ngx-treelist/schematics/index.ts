export { explorer } from './explorer/explorer';
export { ngAdd } from './ng-add/ng-add';
export { treeList, writeTreeList } from './tree-list/tree-list';
export { treeView } from './tree-view/tree-view';
