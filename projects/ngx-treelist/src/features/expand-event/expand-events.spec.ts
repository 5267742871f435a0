import { mount } from '../../spec-support/mount';

const open = (ask) =>
  mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" editMode="incell" (onExpand)="ask($event)"><tl-column field="name" /></tl-tree-list>`,
    { ask },
  );

describe('onExpand', () => {
  it('can stop the pointer, the keys and the method, with a reason', async () => {
    const ask = jasmine
      .createSpy()
      .and.callFake((event) => event.item.name === 'Fruit' && event.cancel('Not yours'));
    const page = await open(ask);
    await page.click(page.row('Fruit').querySelector('.tl-toggle')!);
    page.row('Fruit').focus();
    await page.press('ArrowRight');
    page.list.expand(1);
    expect(ask).toHaveBeenCalledTimes(3);
    await page.press('*');
    expect(page.texts()).toEqual(['Fruit', 'Vegetables', 'Leek']);
    expect(page.one('.tl-notice').textContent).toContain('Not yours');
  });

  it('opens at once if nothing is awaited, and is not raised for leaves or for closing', async () => {
    const ask = jasmine.createSpy();
    const { list } = await open(ask);
    list.expand(1);
    expect(list.isExpanded(1)).toBeTrue();
    list.expand(2);
    list.collapse(1);
    expect(ask).toHaveBeenCalledTimes(1);
  });

  it('waits for work, once, and shows why it failed', async () => {
    const waits: any[] = [];
    const page = await open((event) =>
      event.waitUntil(new Promise((resolve, reject) => waits.push({ resolve, reject }))),
    );
    for (const key of [1, 1, 4]) page.list.expand(key);
    await page.settle();
    expect([waits.length, page.all('.tl-opening').length, page.rows().length]).toEqual([2, 2, 2]);
    waits[0].resolve();
    waits[1].reject(new Error('No access'));
    await page.settle();
    expect([page.texts(), page.all('.tl-opening')]).toEqual([['Fruit', 'Apple', 'Pear', 'Vegetables'], []]);
    expect(page.one('.tl-notice').textContent).toContain('No access');
  });
});

describe("a row's relatives", () => {
  it('are given whether they show or not', async () => {
    const { list } = await open(() => undefined);
    const names = (key) => list.getChildren(key).map(({ name }) => name);
    expect([names(null), names(1), names(2), names(99)]).toEqual([
      ['Fruit', 'Vegetables'],
      ['Apple', 'Pear'],
      [],
      [],
    ]);
    expect([list.getParent(2).name, list.getParent(1), list.getParent(99)]).toEqual(['Fruit', null, null]);
    expect([1, 2, 99].map((key) => list.getLevel(key))).toEqual([0, 1, -1]);
  });
});
