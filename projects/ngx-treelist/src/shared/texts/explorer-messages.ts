export const explorerMessages = {
  folderPath: 'Path',
  folderTreeWidth: 'Width of the folder tree',
  emptyFolder: 'This folder is empty',
  pendingChanges: (count: number): string => (count === 1 ? '1 unsaved change' : `${count} unsaved changes`),
  changesSaved: 'Changes saved',
};
