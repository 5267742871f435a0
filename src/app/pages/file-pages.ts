import type { Page } from '../shell/page';

export const filePages: Page[] = [
  {
    path: 'open-your-file',
    title: 'Open your file',
    group: 'Data',
    description:
      'Drop a spreadsheet that holds a hierarchy, check the preview, edit, undo and export. The file never leaves your browser.',
    manual: ['import', 'export', 'file-formats'],
    sources: ['open-your-file.html', 'open-your-file.ts'],
    load: () => import('./open-your-file/open-your-file').then((m) => m.OpenYourFile),
  },
];
