export { TreeListColumnChooser } from './column-chooser';
export { TreeListColumnMenu } from './column-menu';
export { TreeListContextMenu, type TreeListMenuItem, type TreeListMenuItems } from './context-menu';
export { TreeListReorderable } from './reorderable';
export { TreeListResizable } from './resizable';
