import { signal } from '@angular/core';
import { TreeListMovable } from 'ngx-treelist';
import { changeable, ChangePage, outline, START } from '../../spec-support/change-page';
import { manyRows, mount, produce } from '../../spec-support/mount';

const movable = (options: any = {}) =>
  changeable('incell', { ...options, attributes: `movable undoable ${options.attributes ?? ''}` });

function pointAt(element: Element, fraction: number) {
  const { left, top, height } = element.getBoundingClientRect();
  return { clientX: left + 120, clientY: top + height * fraction };
}

async function pointer(page: ChangePage, type: string, target: Element, init = {}) {
  target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse', ...init }));
  await page.settle();
}

async function hover(page: ChangePage, from: Element, to: Element, fraction: number, init = {}) {
  await pointer(page, 'pointerdown', from, { ...pointAt(from, 0.5), ...init });
  await pointer(page, 'pointermove', to, { ...pointAt(to, fraction), ...init });
}

async function drag(page: ChangePage, from: Element, to: Element, fraction: number, init = {}) {
  await hover(page, from, to, fraction, init);
  await pointer(page, 'pointerup', document.body, init);
}

describe('dragging rows', () => {
  for (const [fraction, mark, result] of [
    [0.1, 'before', 'Fruit(Pear) Vegetables(Apple Leek)'],
    [0.5, 'into', 'Fruit(Pear) Vegetables(Leek(Apple))'],
    [0.9, 'after', 'Fruit(Pear) Vegetables(Leek Apple)'],
  ] as const) {
    it(`drops ${mark} a row, and shows so beforehand`, async () => {
      const page = await movable();
      await hover(page, page.cell('Apple'), page.row('Leek'), fraction);
      expect(page.all(`.tl-drop-${mark}`)).toEqual([page.row('Leek')]);
      await pointer(page, 'pointerup', document.body);
      expect([page.saved(), page.all('tl-drag-label').length]).toEqual([result, 0]);
    });
  }

  it('drops below the last row at the top level', async () => {
    const page = await movable();
    await drag(page, page.cell('Apple'), page.row('Leek'), 2.5);
    expect(page.saved()).toBe('Fruit(Pear) Vegetables(Leek) Apple');
  });

  it('refuses a descendant, and gives up at Escape', async () => {
    const page = await movable();
    await hover(page, page.cell('Fruit'), page.row('Pear'), 0.5);
    expect(page.one('tl-drag-label').classList).toContain('tl-no-drop');
    await pointer(page, 'pointerup', document.body);
    await hover(page, page.cell('Apple'), page.row('Leek'), 0.5);
    await page.press('Escape');
    await pointer(page, 'pointerup', document.body);
    expect([page.saved(), page.commands()]).toEqual([START, []]);
  });

  it('takes the selected rows along, in the order in which they show, and is undone in one step', async () => {
    const page = await movable({ attributes: 'selectionMode="multiple" [selectedKeys]="[5, 2]"' });
    await hover(page, page.cell('Leek'), page.row('Pear'), 0.5);
    expect(page.one('tl-drag-label').textContent).toBe('Apple and 1 more');
    await pointer(page, 'pointerup', document.body);
    expect(page.saved()).toBe('Fruit(Pear(Apple Leek)) Vegetables');
    await page.after(page.history.undo());
    expect(page.saved()).toBe(START);
  });

  it('opens a closed row that the pointer rests on', async () => {
    const page = await movable();
    await page.after(page.list.collapse(4));
    await hover(page, page.cell('Apple'), page.row('Vegetables'), 0.5);
    await page.until(() => page.list.isExpanded(4));
    await pointer(page, 'pointercancel', document.body);
    expect([page.names().at(-1), page.saved()]).toEqual(['Leek', START]);
  });

  it('lets a finger drag by the handle only', async () => {
    const page = await movable();
    await drag(page, page.cell('Apple'), page.row('Leek'), 0.5, { pointerType: 'touch' });
    expect(page.saved()).toBe(START);
    await drag(page, page.row('Apple').querySelector('tl-drag-handle')!, page.row('Leek'), 0.5, {
      pointerType: 'touch',
    });
    expect(page.saved()).toBe('Fruit(Pear) Vegetables(Leek(Apple))');
  });

  it('moves the record that was grabbed far down the list, and scrolls at the edge', async () => {
    const page = await movable({ fields: { data: signal(manyRows(500)) } });
    const placeOf100 = () => page.host.data().findIndex(({ id }) => id === 100);
    await page.scrollTo(97 * 36);
    await drag(page, page.cell('Row 100'), page.row('Row 103'), 0.9);
    expect(placeOf100()).toBe(102);

    const scroller = page.one('.tl-scroller');
    await hover(page, page.cell('Row 100'), scroller, 0.98);
    await page.until(() => scroller.scrollTop >= 130 * 36);
    await pointer(page, 'pointermove', scroller, pointAt(scroller, 0.5));
    await pointer(page, 'pointerup', document.body);
    expect([page.last('move').keys, placeOf100() > 125]).toEqual([[100], true]);
  });

  it('changes only parents under a sort', async () => {
    const page = await movable({ attributes: `[sort]="[{ field: 'name', direction: 'asc' }]"` });
    await drag(page, page.cell('Apple'), page.row('Fruit'), 0.5);
    expect(page.commands()).toEqual([]);
    await drag(page, page.cell('Apple'), page.row('Vegetables'), 0.5);
    expect(page.names()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Apple', 'Leek']);
  });
});

describe('moving rows by keyboard', () => {
  const step = (page: ChangePage, key: string) => page.press(key, { altKey: true, shiftKey: true });

  it('goes up, down, in and out, and the focus stays on the row', async () => {
    const page = await movable();
    await page.click(page.cell('Pear', 1));
    for (const [key, result] of [
      ['ArrowUp', 'Fruit(Pear Apple) Vegetables(Leek)'],
      ['ArrowUp', 'Fruit(Pear Apple) Vegetables(Leek)'],
      ['ArrowDown', START],
      ['ArrowRight', 'Fruit(Apple(Pear)) Vegetables(Leek)'],
      ['ArrowLeft', START],
      ['ArrowLeft', 'Fruit(Apple) Pear Vegetables(Leek)'],
    ]) {
      await step(page, key);
      expect(page.saved()).withContext(key).toBe(result);
      expect(page.focused).toBe(page.cell('Pear', 1));
    }
  });

  it('says why the order of a sorted list cannot change', async () => {
    const page = await movable({ attributes: `[sort]="[{ field: 'name', direction: 'asc' }]"` });
    await page.click(page.cell('Pear'));
    await step(page, 'ArrowUp');
    expect([page.saved(), page.notice()]).toEqual([START, jasmine.stringContaining('The sort decides')]);
  });
});

describe('two lists', () => {
  async function pair(group = 'food', mode = 'none') {
    const fields = { other: signal<any[]>([{ id: 20, name: 'Basket' }]), onDelete: (event) => void event };
    const { fixture } = await mount(
      `<tl-tree-list style="height: 230px" [(data)]="data" parentIdField="parentId" defaultExpanded movable moveGroup="food"
         (onDelete)="onDelete($event)"><tl-column field="name" /></tl-tree-list>
       <tl-tree-list style="height: 150px" [(data)]="other" childrenField="children" defaultExpanded movable undoable
         moveGroup="${group}" editMode="${mode}"><tl-column field="name" /></tl-tree-list>`,
      fields,
    );
    return new ChangePage(fixture);
  }
  const names = (rows) => rows.flatMap((row) => [row.name, ...names(row.children ?? [])]);

  it('hand a branch over, from one shape to another, and undo it in both', async () => {
    const page = await pair();
    await drag(page, page.cell('Fruit'), page.row('Basket'), 0.5);
    expect([page.saved(), names(page.host.other())]).toEqual([
      'Vegetables(Leek)',
      ['Basket', 'Fruit', 'Apple', 'Pear'],
    ]);
    await page.after(page.history.undo());
    expect([page.saved(), names(page.host.other())]).toEqual([START, ['Basket']]);
  });

  it('keep to their group', async () => {
    const page = await pair('drink');
    await drag(page, page.cell('Fruit'), page.row('Basket'), 0.5);
    expect(page.saved()).toBe(START);
  });

  it('hand nothing to a batch, whose discarding would lose the rows', async () => {
    const page = await pair('food', 'batch');
    await drag(page, page.cell('Fruit'), page.row('Basket'), 0.5);
    expect(page.saved()).toBe(START);
  });

  it('end as they were if the delete is vetoed or an id is taken', async () => {
    const page = await pair();
    const transfer = () =>
      page.after(page.directive(TreeListMovable).transferRows([1], page.directive(TreeListMovable, 1)));
    page.host.onDelete = (event) => event.cancel('Stay');
    expect(await transfer()).toBeFalse();
    page.host.other.set([{ id: 3, name: 'Basket' }]);
    await page.settle();
    expect(await transfer()).toBeFalse();
    expect([outline(page.host.data()), names(page.host.other())]).toEqual([outline(produce()), ['Basket']]);
    expect(page.all('.tl-notice').at(-1)!.textContent).toContain('the id 3');
  });
});
