import { DAY, Entry } from './libraries';

export interface LibraryOptions {
  readonly libraries: readonly string[];
  /** Without folders, each library is one flat list. */
  readonly showFolders: boolean;
  readonly showFiles: boolean;
  readonly folders: 'first' | 'last';
  readonly sortBy: 'name' | 'title' | 'sequence';
  /** Null for files of any age. */
  readonly days: number | null;
  /** May hold {name}, {title} and {date}. */
  readonly label: string;
  /** In pixels. */
  readonly labelWidth: number | null;
}

export interface LibraryNode {
  readonly path: string;
  readonly type: 'library' | 'folder' | 'file';
  readonly name: string;
  readonly title: string;
  readonly sequence: number;
  readonly label: string;
  readonly children: readonly LibraryNode[];
}

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

export function libraryNodes(libraries: readonly Entry[], options: LibraryOptions): readonly LibraryNode[] {
  const oldest = options.days ? Date.now() - options.days * DAY : -Infinity;
  let sequence = 0;

  const nodeOf = (entry: Entry, path: string, type: LibraryNode['type']): LibraryNode => {
    const { name, title } = entry;
    const parts = { name, title, date: dates.format(entry.modified) };
    const label = options.label.replace(/{(name|title|date)}/g, (_, part: keyof typeof parts) => parts[part]);
    // Only at the top of a library is "Forms" the system's folder.
    const isShown = (child: Entry): boolean =>
      !(type === 'library' && child.entries && child.name === 'Forms');
    return {
      path,
      type,
      name,
      title,
      sequence: sequence++,
      label: type === 'library' ? name : label.trim() || name,
      children: (entry.entries ?? [])
        .filter(isShown)
        .flatMap((child) => nodesOf(child, `${path}/${child.name}`)),
    };
  };
  const nodesOf = (entry: Entry, path: string): readonly LibraryNode[] => {
    if (!entry.entries)
      return options.showFiles && +entry.modified >= oldest ? [nodeOf(entry, path, 'file')] : [];
    const folder = nodeOf(entry, path, 'folder');
    return options.showFolders ? [folder] : folder.children;
  };

  const roots = libraries
    .filter(({ name }) => options.libraries.includes(name))
    .map((library) => nodeOf(library, library.name, 'library'));
  return roots.length === 1 ? roots[0].children : roots;
}
