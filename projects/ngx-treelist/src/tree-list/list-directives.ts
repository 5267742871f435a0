import { TreeListBatch } from '../batch/batch';
import { TreeListColumn } from '../columns/column';
import { TreeListColumnGroup } from '../columns/column-base';
import { TreeListCell, TreeListEditor, TreeListHeader } from '../columns/column-templates';
import { TreeListCommand } from '../commands/command-button';
import { TreeListCommandColumn } from '../commands/command-column';
import { TreeListToolbar } from '../commands/toolbar';
import { TreeListDialogs } from '../dialogs/tree-list-dialogs';
import { TreeListPopupForm } from '../editing/popup-form';
import { TreeListSearchBox } from '../filtering/search-box';
import { TreeListUndoable } from '../history/undoable';
import { TreeListMovable } from '../moving/movable';
import { TreeListPaging } from '../paging/paging';
import { TreeListCellRanges } from '../ranges/cell-ranges';
import { TreeListCheckboxColumn } from '../selection/checkbox-column';
import { TreeListSelection } from '../selection/selection';
import { TreeListPersistence } from '../state/persistence';
import { TreeListStickyAncestors } from '../sticky/sticky-ancestors';
import { TreeListTotals } from '../totals/totals';
import { TreeListEmpty, TreeListLoading } from './status-templates';
import { TreeList } from './tree-list';

export const LIST_DIRECTIVES = [
  TreeList,
  TreeListColumn,
  TreeListColumnGroup,
  TreeListCommandColumn,
  TreeListCommand,
  TreeListToolbar,
  TreeListCell,
  TreeListHeader,
  TreeListEditor,
  TreeListDialogs,
  TreeListPopupForm,
  TreeListEmpty,
  TreeListLoading,
  TreeListSearchBox,
  TreeListSelection,
  TreeListCheckboxColumn,
  TreeListPaging,
  TreeListTotals,
  TreeListStickyAncestors,
  TreeListPersistence,
  TreeListBatch,
  TreeListUndoable,
  TreeListMovable,
  TreeListCellRanges,
];
