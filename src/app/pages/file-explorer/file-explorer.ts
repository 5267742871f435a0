import { ChangeDetectionStrategy, Component, resource } from '@angular/core';
import { TreeExplorerColumn, TreeListLoadChildren, TreeListModule, TreeListNodeOptions } from 'ngx-treelist';
import { iconOfFile, ICONS } from '../../data/icons';
import { describeContents, fetchChildren, fetchComputer, FileEntry, formatSize, isFolder } from './file-api';

@Component({
  selector: 'app-file-explorer',
  imports: [TreeListModule],
  templateUrl: './file-explorer.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileExplorer {
  protected readonly computer = resource({ loader: ({ abortSignal }) => fetchComputer(abortSignal) });

  protected readonly types: Record<string, TreeListNodeOptions> = {
    computer: { icon: ICONS.computer },
    drive: { icon: ICONS.drive },
    folder: { icon: ICONS.folder, expandedIcon: ICONS.openFolder },
    link: { icon: ICONS.link },
  };
  protected readonly columns: TreeExplorerColumn<FileEntry>[] = [
    { field: 'name', minWidth: 200 },
    { field: 'size', type: 'number', format: formatSize },
    { field: 'modified', type: 'datetime' },
  ];

  protected readonly isFolder = isFolder;
  protected readonly caption = describeContents;
  protected readonly loadEntries = fetchChildren;
  protected readonly hasFolders = (entry: FileEntry): unknown => entry.contents?.folders;
  protected readonly loadFolders: TreeListLoadChildren<FileEntry> = async (parent, context) =>
    (await fetchChildren(parent, context)).filter(isFolder);

  protected readonly folderOptions = (entry: FileEntry): TreeListNodeOptions => ({
    tooltip: describeContents(entry),
    disabled: !!entry.error,
  });
  protected readonly entryOptions = (entry: FileEntry): TreeListNodeOptions => ({
    ...this.folderOptions(entry),
    icon: this.types[entry.kind]?.icon ?? iconOfFile(entry.name),
  });
}
