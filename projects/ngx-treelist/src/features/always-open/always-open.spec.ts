import { signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { manyRows, mount } from '../../spec-support/mount';

async function openList(attributes = '', fields = {}, price = '') {
  const page = await mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded ${attributes}>
      <tl-column field="name" />
      <tl-column field="price" type="number" alwaysOpen [editable]="isLeaf" [validators]="[atLeastOne]" ${price} />
      <tl-column field="ripe" type="boolean" alwaysOpen [editable]="isLeaf" />
    </tl-tree-list>`,
    { isLeaf: (item: any) => item.price !== null, atLeastOne: Validators.min(1), ...fields },
  );
  const editor = (label: string) => page.one<HTMLInputElement>(`[aria-label="${label}"]`);
  return { page, editor, prices: () => page.host.data().map((item: any) => item.price) };
}

describe('Always-open editors', () => {
  it('reports typing, and saves through onUpdate on Enter', async () => {
    const [typed, updated] = [jasmine.createSpy(), jasmine.createSpy()];
    const { page, editor, prices } = await openList(
      '(onUpdate)="updated($event.key, $event.field, $event.value)"',
      { typed, updated },
      '(editorInput)="typed($event.value)"',
    );
    expect(page.all('tl-open-editor').length).toBe(6);
    await page.fill('2.5', editor('Price, Apple'));
    expect(typed).toHaveBeenCalledOnceWith(2.5);
    expect(updated).not.toHaveBeenCalled();
    await page.press('Enter');
    expect(updated).toHaveBeenCalledOnceWith(2, 'price', 2.5);
    expect(prices()).toEqual([null, 2.5, 12.34, null, 3]);
    expect(page.focused).toBe(editor('Price, Pear'));
  });

  it('lists what was typed as a failure when its row leaves the data', async () => {
    const { page, editor } = await openList();
    await page.fill('2.5', editor('Price, Apple'));
    page.host.data.update((rows) => rows.filter(({ id }) => id !== 2));
    await page.frames();
    expect(page.one('.tl-failure').textContent).toMatch(
      /Apple\s+Price: 2.5\s*The row is no longer in the list/,
    );
    page.list.discardFailed();
    expect(page.list.dirty()).toBeFalse();
  });

  it('tabs from editor to editor, past rows that have none, and then out', async () => {
    const { page, editor } = await openList();
    editor('Price, Pear').focus();
    const visited: string[] = [];
    while (await page.press('Tab')) visited.push(page.focused.ariaLabel);
    expect(visited).toEqual(['Ripe, Pear', 'Price, Leek', 'Ripe, Leek']);
  });

  it('is entered by typing on its cell, also in the in-cell mode', async () => {
    const { page, editor } = await openList('editMode="incell"');
    editor('Price, Leek').closest<HTMLElement>('.tl-cell')!.focus();
    await page.press('7');
    expect([page.focused, page.focused.value]).toEqual([editor('Price, Leek'), '7']);
  });

  it('keeps an invalid draft through scrolling, and gives it up on Escape', async () => {
    const { page, editor, prices } = await openList('', { data: signal(manyRows(500)) });
    await page.fill('0', editor('Price, Row 3'));
    await page.press('Enter');
    expect(page.one('.tl-notice').textContent).toContain('Row 3, Price: Enter 1 or more.');
    await page.scrollTo(9000);
    await page.click(page.rows()[6].querySelector('.tl-cell')!);
    expect(page.all('[aria-invalid="true"]')).toEqual([]);
    await page.scrollTo(0);
    expect([editor('Price, Row 3').value, editor('Price, Row 3').ariaInvalid]).toEqual(['0', 'true']);
    editor('Price, Row 3').focus();
    await page.press('Escape');
    expect([editor('Price, Row 3').value, prices()[2], page.one('.tl-notice')]).toEqual(['2', 2, undefined]);
  });

  it('keeps a refused value, and shows why', async () => {
    const { page, editor, prices } = await openList(`(onUpdate)="$event.cancel('Locked')"`);
    await page.fill('9', editor('Price, Apple'));
    await page.press('Enter');
    expect([editor('Price, Apple').value, prices()[1]]).toEqual(['9', 1.5]);
    expect(page.one('.tl-notice').textContent).toContain('Locked');
  });

  it('saves two cells of a row in turn, while the first save is slow', async () => {
    const replies: (() => void)[] = [];
    const slow = (event: any) => event.waitUntil(new Promise<void>((resolve) => replies.push(resolve)));
    const { page, editor } = await openList('(onUpdate)="slow($event)"', { slow });
    await page.fill('4', editor('Price, Apple'));
    await page.press('Enter');
    editor('Ripe, Apple').click();
    for (const at of [0, 1]) {
      await page.frames();
      replies[at]();
    }
    await page.settle();
    expect(page.host.data()[1]).toEqual(jasmine.objectContaining({ price: 4, ripe: true }));
  });

  it('stages its changes in a batch', async () => {
    const saved = jasmine.createSpy();
    const { page, editor, prices } = await openList('editMode="batch" (onUpdate)="saved()"', { saved });
    await page.fill('4', editor('Price, Apple'));
    expect(page.list.dirty()).toBeTrue();
    await page.press('Enter');
    expect([editor('Price, Apple').value, prices()[1], page.list.dirty()]).toEqual(['4', 1.5, true]);
    expect(saved).not.toHaveBeenCalled();
  });

  it('runs async validators on a save, and not for rows that are only shown', async () => {
    const check = jasmine
      .createSpy()
      .and.callFake(async ({ value }) => (value > 50 ? { dear: 'Too dear' } : null));
    const { page, editor, prices } = await openList('', { check }, '[asyncValidators]="[check]"');
    expect(check).not.toHaveBeenCalled();
    await page.fill('99', editor('Price, Apple'));
    await page.press('Enter');
    expect(page.one('.tl-notice').textContent).toContain('Too dear');
    expect(prices()[1]).toBe(1.5);
  });
});
