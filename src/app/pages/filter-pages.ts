import type { Page } from '../shell/page';

export const filterPages: Page[] = [];
