import type { Page } from '../shell/page';

export const editPages: Page[] = [];
