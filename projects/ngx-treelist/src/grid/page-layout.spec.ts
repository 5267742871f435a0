import { signal } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { manyRows, mount, Page } from '../spec-support/mount';
import {
  list,
  manyColumns,
  mountInDialog,
  nameOf,
  withoutMaterialAnimations,
} from './spec-support/surroundings';

const scroller = (page: Page) => page.one('.tl-scroller');

describe('a list without a width', () => {
  const parents = {
    'a flex row': '<div style="display: flex">LIST</div>',
    'a centred flex column':
      '<div style="display: flex; flex-direction: column; align-items: center">LIST</div>',
    'an inline block': '<div style="display: inline-block">LIST</div>',
    'a grid track that fits its content': '<div style="display: grid; justify-content: start">LIST</div>',
  };
  const inside = async (parent: string, columns: number, rows = 3) => {
    const template = parent.replace('LIST', list('', manyColumns(columns)));
    const page = await mount(template, { nameOf, data: signal(manyRows(rows)) });
    await page.layOut();
    return page;
  };

  for (const [name, parent] of Object.entries(parents)) {
    it(`is as wide as its columns and its scrollbar in ${name}`, async () => {
      const { clientWidth, scrollWidth } = scroller(await inside(parent, 3, 500));
      expect([clientWidth, scrollWidth]).toEqual([300, 300]);
    });

    it(`takes no more than the room there is in ${name}`, async () => {
      expect((await inside(parent, 40)).one('tl-tree-list').offsetWidth).toBe(800);
    });
  }

  it('does not push a flexible parent apart', async () => {
    const parent = '<div style="display: grid; grid-template-columns: 1fr 1fr"><div>LIST</div></div>';
    expect((await inside(parent, 40)).one('tl-tree-list').offsetWidth).toBe(400);
  });

  it('is as wide as its columns in a dialog', async () => {
    const page = await mountInDialog(list('', manyColumns(4)), { nameOf });
    expect(scroller(page).clientWidth).toBe(400);
  });

  it('scrolls sideways in a dialog that is too narrow', async () => {
    const page = await mountInDialog(list('', manyColumns(40)), { nameOf });
    expect(page.one('tl-tree-list').offsetWidth).toBe(page.one('.cdk-overlay-pane').offsetWidth);
    expect(scroller(page).scrollWidth).toBe(4000);
  });

  it('narrows again when a flexible column has less to share', async () => {
    const columns = '<tl-column field="name" /><tl-column field="price" width="300" [hidden]="hides()" />';
    const page = await mount(`<div style="display: flex">${list('', columns)}</div>`, {
      hides: signal(false),
    });
    await page.layOut();
    page.host.hides.set(true);
    await page.layOut();
    expect(scroller(page).clientWidth).toBe(140);
  });
});

describe('a scrolled list', () => {
  const fields = () => ({ nameOf, data: signal(manyRows(500)), tab: signal(0) });
  const view = (page: Page) => {
    const { scrollLeft, scrollTop } = scroller(page);
    const { left, top } = scroller(page).getBoundingClientRect();
    const cell = document.elementFromPoint(left + 350, top + 200)!.closest('.tl-cell');
    return [scrollLeft, scrollTop, cell?.ariaColIndex, cell?.textContent];
  };
  const scroll = async (page: Page, left: number) => {
    await page.frames();
    scroller(page).scrollTo(left, 3000);
    await page.frames();
    expect(view(page)).toEqual([left, 3000, jasmine.any(String), jasmine.stringMatching('Row')]);
    return view(page);
  };

  for (const [dir, left] of [
    ['ltr', 2500],
    ['rtl', -2500],
  ] as const) {
    it(`is as it was on return to its Material tab (${dir})`, async () => {
      withoutMaterialAnimations();
      const page = await mount(
        `<mat-tab-group [selectedIndex]="tab()">
          <mat-tab label="List">${list(`dir="${dir}"`, manyColumns(40))}</mat-tab>
          <mat-tab label="Other">Other</mat-tab>
        </mat-tab-group>`,
        fields(),
        [MatTabsModule],
      );
      const before = await scroll(page, left);
      page.host.tab.set(1);
      await page.until(() => !scroller(page));
      await page.frames();
      page.host.tab.set(0);
      await page.layOut();
      expect(view(page)).toEqual(before);
    });
  }

  it('is as it was after a move in the page, and keeps its animation to itself', async () => {
    const heard = jasmine.createSpy();
    const page = await mount(
      `<div (animationstart)="heard()" (animationend)="heard()">${list('', manyColumns(40))}</div>`,
      { ...fields(), heard },
    );
    const before = await scroll(page, 2500);
    page.one('tl-tree-list').parentElement!.append(page.one('tl-tree-list'));
    await page.layOut();
    expect(view(page)).toEqual(before);
    expect(heard).not.toHaveBeenCalled();
  });
});
