export { expect } from '@playwright/test';
export { expectAccessible } from './axe';
export { List } from './list';
export { test } from './test';
