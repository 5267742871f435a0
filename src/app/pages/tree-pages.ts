import type { Page } from '../shell/page';

export const treePages: Page[] = [
  {
    path: 'load-on-demand',
    title: 'Load on demand',
    group: 'Data',
    description:
      'Each team is fetched when its manager is opened, from a slow service that you can make fail.',
    manual: ['loading'],
    sources: ['load-on-demand.html', 'load-on-demand.ts', 'directory.ts'],
    load: () => import('./load-on-demand/load-on-demand').then((m) => m.LoadOnDemand),
  },
  {
    path: 'tree-view',
    title: 'Tree view',
    group: 'Trees',
    description:
      'A tree with one column: from markup or data, with node types, tooltips, index paths and checkboxes in a form.',
    manual: ['tree-view'],
    sources: ['tree-view.html', 'tree-view.ts', 'tree-view.css', 'samples.ts'],
    load: () => import('./tree-view/tree-view').then((m) => m.TreeViewPage),
  },
  {
    path: 'file-explorer',
    title: 'File explorer',
    group: 'Trees',
    description:
      'Real folders, read from the server’s disk as they are opened. Set FILE_ROOTS to list others than the checkout.',
    manual: ['explorer', 'loading'],
    needsServer: true,
    sources: ['file-explorer.html', 'file-explorer.ts', 'file-api.ts'],
    load: () => import('./file-explorer/file-explorer').then((m) => m.FileExplorer),
  },
  {
    path: 'document-library',
    title: 'Document library',
    group: 'Trees',
    description: 'One component twice over the same libraries, each with options of its own.',
    manual: ['tree-view', 'node-types'],
    sources: ['library-tree.html', 'library-tree.ts', 'library-nodes.ts', 'document-library.ts'],
    load: () => import('./document-library/document-library').then((m) => m.DocumentLibrary),
  },
  {
    path: 'order-form',
    title: 'Order form',
    group: 'Trees',
    description:
      'A catalogue whose editors are always open. Totals follow your typing, and changes stay when you go to another folder.',
    manual: ['explorer', 'always-open'],
    sources: ['order-form.html', 'order-form.ts', 'catalogue.ts'],
    load: () => import('./order-form/order-form').then((m) => m.OrderForm),
  },
  {
    path: 'my-stuff',
    title: 'My stuff',
    group: 'Trees',
    description:
      'Three unrelated sources in one tree. Each has its own shape, and all of them count their ids from 1.',
    manual: ['mounts', 'node-types'],
    sources: ['my-stuff.html', 'my-stuff.ts', 'sources.ts'],
    load: () => import('./my-stuff/my-stuff').then((m) => m.MyStuff),
  },
];
