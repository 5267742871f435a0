import { signal } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { manyRows, mount, Page } from '../spec-support/mount';
import {
  ESCAPE,
  isDialogOpen,
  list,
  mountInDialog,
  Shadow,
  withoutMaterialAnimations,
} from './spec-support/surroundings';

const SELECT = `<mat-select value="S" [disabled]="isOff()">
  <mat-option value="S">S</mat-option><mat-option value="M">M</mat-option>
</mat-select>`;
const IMPORTS = [MatSelectModule, Shadow];

const template = (content: string) =>
  list(
    'selectionMode="single" (rowClick)="clicked()"',
    `<tl-column field="name" /><tl-column field="price"><ng-template tlCell>${content}</ng-template></tl-column>`,
  );
const fields = () => ({ clicked: jasmine.createSpy('rowClick'), isOff: signal(false) });
const tabStops = (page: Page) => page.all('.tl-scroller *').filter(({ tabIndex }) => tabIndex >= 0);
const controlOf = (page: Page, selector = 'tl-rich-cell > *') =>
  page.cell('Apple', 1).querySelector<HTMLElement>(selector)!;

function withControl(content: string, more = {}) {
  withoutMaterialAnimations();
  return mount(template(content), { ...fields(), ...more }, IMPORTS);
}

describe('a control of the app in a cell', () => {
  const controls = {
    'mat-select': SELECT,
    'an ARIA slider': '<span role="slider" [tabindex]="isOff() ? -1 : 0">5</span>',
    'a plain tab stop': '<span [tabindex]="isOff() ? -1 : 0">5</span>',
    'a control that appears later': '@if (!isOff()) { <span role="switch" tabindex="0">On</span> }',
  };
  for (const [name, content] of Object.entries(controls)) {
    it(`is no tab stop, even after it has drawn itself again: ${name}`, async () => {
      const page = await withControl(content, { data: signal(manyRows(200)) });
      expect(tabStops(page).length).toBe(1);
      for (const isOff of [true, false]) {
        page.host.isOff.set(isOff);
        await page.settle();
      }
      expect(tabStops(page).length).toBe(1);
      await page.scrollTo(2000);
      expect(tabStops(page).length).toBe(1);
    });

    it(`neither raises rowClick nor selects the row: ${name}`, async () => {
      const page = await withControl(content);
      await page.click(controlOf(page));
      expect([page.host.clicked.calls.count(), page.row('Apple').ariaSelected]).toEqual([0, 'false']);
    });

    it(`is entered by F2 and left by Escape: ${name}`, async () => {
      const page = await withControl(content);
      page.cell('Apple', 1).focus();
      await page.press('F2');
      expect(page.focused).toBe(controlOf(page));
      await page.press('Escape', ESCAPE);
      expect(page.focused).toBe(page.cell('Apple', 1));
    });
  }

  for (const [content, part] of [
    ['<label><input type="checkbox" /> Ripe</label>', 'label'],
    [`<mat-form-field>${SELECT}</mat-form-field>`, '.mat-mdc-text-field-wrapper'],
    ['<span role="button">Go</span>', 'span'],
  ]) {
    it(`raises no rowClick from its ${part}`, async () => {
      const page = await withControl(content);
      await page.click(controlOf(page, part));
      expect(page.host.clicked).not.toHaveBeenCalled();
    });
  }

  it('is clicked by Enter on the cell if it is an ARIA button', async () => {
    const go = jasmine.createSpy();
    const page = await withControl('<span role="button" tabindex="0" (click)="go()">Go</span>', { go });
    page.cell('Apple', 1).focus();
    await page.press('Enter');
    expect(go).toHaveBeenCalledTimes(1);
  });

  it('keeps the arrow keys if its role has a use for them', async () => {
    const page = await withControl(controls['an ARIA slider']);
    controlOf(page).focus();
    expect([await page.press('ArrowDown'), page.focused]).toEqual([false, controlOf(page)]);
  });

  it('keeps its focus, clicks and keys inside a shadow root of its own', async () => {
    const page = await withControl(
      '<tl-shadow [content]="field" /><ng-template #field><input /></ng-template>',
    );
    const field = controlOf(page).shadowRoot!.querySelector('input')!;
    await page.click(field);
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Home', bubbles: true, composed: true }));
    await page.settle();
    expect([field.matches(':focus'), page.host.clicked.calls.count()]).toEqual([true, 0]);
  });

  it('lets mat-select be picked from and closed, in a dialog, where other clicks still raise rowClick', async () => {
    const page = await mountInDialog(template(SELECT), fields(), IMPORTS);
    const select = controlOf(page);
    await page.click(controlOf(page, '.mat-mdc-select-trigger'));
    await page.click(page.all('mat-option')[1]);
    expect([select.querySelector('.mat-mdc-select-value')!.textContent, page.focused]).toEqual(['M', select]);

    await page.press('Enter', { keyCode: 13 });
    expect(select.ariaExpanded).toBe('true');
    await page.press('Escape', ESCAPE);
    expect([select.ariaExpanded, page.focused]).toEqual(['false', select]);
    await page.press('Escape', ESCAPE);
    expect([page.focused, isDialogOpen()]).toEqual([page.cell('Apple', 1), true]);

    expect(page.host.clicked).not.toHaveBeenCalled();
    await page.click(page.cell('Apple'));
    expect(page.host.clicked).toHaveBeenCalledTimes(1);
  });
});
