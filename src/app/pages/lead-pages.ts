import type { Page } from '../shell/page';

export const leadPages: Page[] = [];
