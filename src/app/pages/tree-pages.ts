import type { Page } from '../shell/page';

export const treePages: Page[] = [];
