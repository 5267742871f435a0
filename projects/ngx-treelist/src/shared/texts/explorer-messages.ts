export const explorerMessages = {
  /** The accessible name of the explorer's breadcrumbs. */
  folderPath: 'Path',
  /** The accessible name of the explorer's splitter. */
  folderTreeWidth: 'Width of the folder tree',
  /** Shown in the explorer when the open folder has no items. */
  emptyFolder: 'This folder is empty',
  /** The count of unsaved changes below the explorer's list. */
  pendingChanges: (count: number): string => (count === 1 ? '1 unsaved change' : `${count} unsaved changes`),
  /** Announced after the explorer has saved its changes. */
  changesSaved: 'Changes saved',
};
