export { expect } from '@playwright/test';
export { expectAccessible } from './axe';
export { expectToFit } from './layout';
export { List } from './list';
export { test } from './test';
