import type { Page } from '../shell/page';

export const explorerPages: Page[] = [];
