import type { Page } from '../shell/page';

export const serverPages: Page[] = [];
