import { PAGE_GROUPS, type Page } from '../shell/page';
import { appPages } from './app-pages';
import { columnPages } from './column-pages';
import { editPages } from './edit-pages';
import { filePages } from './file-pages';
import { filterPages } from './filter-pages';
import { rowPages } from './row-pages';
import { serverPages } from './server-pages';
import { startPages } from './start-pages';
import { treePages } from './tree-pages';

export const pages: readonly Page[] = [
  ...startPages,
  ...rowPages,
  ...filterPages,
  ...columnPages,
  ...editPages,
  ...appPages,
  ...filePages,
  ...serverPages,
  ...treePages,
];

export const pageGroups = PAGE_GROUPS.map((name) => ({
  name,
  pages: pages.filter(({ group }) => group === name),
}));
