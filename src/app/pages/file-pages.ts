import type { Page } from '../shell/page';

export const filePages: Page[] = [];
