import type { Page } from '../shell/page';

export const menusPages: Page[] = [];
