import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TreeListHarness } from 'ngx-treelist/testing';
import { mount, Page } from './mount';

export const loaderOf = (page: Page) => TestbedHarnessEnvironment.loader(page.fixture);
export const harnessOf = (page: Page) => loaderOf(page).getHarness(TreeListHarness);

/** `mount`, for a spec that works the list through its harness. */
export async function mountList(template: string, fields: object = {}, imports: any[] = []) {
  const page = await mount(template, fields, imports);
  return { page, list: await harnessOf(page) };
}
