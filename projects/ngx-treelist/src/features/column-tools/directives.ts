import { TreeListColumnChooser } from './column-chooser';
import { TreeListColumnMenu } from './column-menu';
import { TreeListContextMenu } from './context-menu';
import { TreeListReorderable } from './reorderable';
import { TreeListResizable } from './resizable';

export const COLUMN_TOOLS_DIRECTIVES = [
  TreeListColumnChooser,
  TreeListColumnMenu,
  TreeListContextMenu,
  TreeListReorderable,
  TreeListResizable,
];
