import { signal } from '@angular/core';
import { mount, produce } from '../../../spec-support/mount';
import { MemoryServer } from './memory-server';

export const ROW_HEIGHT = 36;

export async function mountServer(
  attributes = '',
  {
    rows = produce(),
    server = new MemoryServer(rows),
    price = '',
    more = '',
    fields = {},
    imports = [] as any[],
  } = {},
) {
  const page = await mount(
    `<tl-tree-list [serverSource]="server" [(search)]="search" [(sort)]="sort" ${attributes}>
      <tl-column field="name" /><tl-column field="price" type="number" ${price} />${more}
    </tl-tree-list>`,
    { server, search: signal(''), sort: signal([]), ...fields },
    imports,
  );
  await page.frames();
  const shows = (...names: string[]) => page.until(() => page.texts().join() === names.join());
  const isLoaded = () => page.until(() => page.rows().length && !page.one('.tl-placeholder'));
  /** The first row that is not scrolled out of view. */
  const firstInView = () => {
    const edge = page.one('.tl-head').getBoundingClientRect().bottom + 2;
    return page.texts()[page.rows().findIndex((row) => row.getBoundingClientRect().bottom > edge)];
  };
  const notice = () => page.one(':is(.tl-notice, tl-load-error) [role="alert"]')?.textContent ?? '';
  const button = (text: string) => page.all('button').find((each) => each.textContent.trim() === text)!;
  return { page, server, shows, isLoaded, firstInView, notice, button };
}
