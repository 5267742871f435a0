import { signal } from '@angular/core';
import { deferred } from '../src/spec-support/edit-page';
import { connected, useZone } from './spec-support/connected';

const ROWS = [
  { id: 1, parentId: null, name: 'Wheel', kind: 'Made', quantity: 2, price: 0 },
  { id: 2, parentId: 1, name: 'Spoke', kind: 'Bought', quantity: 10, price: 1 },
  { id: 3, parentId: null, name: 'Bell', kind: 'Bought', quantity: 1, price: 5 },
];

function stored(source: object, optimistic = false) {
  return connected({
    source: { load: () => ROWS, ...source },
    config: { optimistic },
    fields: {
      isShown: signal(true),
      groupBy: ['kind'],
      open: signal([3]),
      cost: (part, children) => part.quantity * children.reduce((sum, each) => sum + each, part.price),
    },
    template: `@if (isShown()) {
      <tl-tree-list [tlStore]="feature" editMode="incell" defaultExpanded [groupBy]="groupBy" recoveryKey="store spec">
        <tl-column field="name" /><tl-column field="kind" /><tl-column field="quantity" type="number" />
        <tl-column field="cost" type="number" aggregate="sum" [rollUpWith]="cost" />
        <ng-template tlDetail let-item [(openKeys)]="open">{{ item.kind }}</ng-template>
      </tl-tree-list>
    }`,
  });
}

describe('With rows from a store', () => {
  beforeEach(useZone);
  afterEach(() => localStorage.clear());

  it('groups, roll-ups and panels follow an optimistic change, and its failure', async () => {
    const save = deferred();
    const { page, update } = await stored({ update: () => save.promise }, true);
    const seen = () => [
      page.all('.tl-group-heading').map((heading) => heading.textContent.replace(/\s/g, '')),
      page.one('tl-detail-content').textContent,
    ];
    const before = [['Kind:Bought(1)5', 'Kind:Made(1)20'], 'Bought'];
    await page.frames();
    expect(seen()).toEqual(before);
    await update('a', 3, { kind: 'Made', quantity: 3 });
    await page.frames();
    expect(seen()).toEqual([['Kind:Made(2)35'], 'Made']);
    save.reject(new Error('Offline'));
    await page.settle();
    await page.frames();
    expect(seen()).toEqual(before);
  });

  it('a failure that the store has kept is not offered a second time, but a draft is', async () => {
    const { page } = await stored({ update: () => Promise.reject(new Error('Offline')) }, true);
    await page.enter('Bell', 'Horn');
    await page.edit(2, 'name', 'Spo');
    for (const isShown of [false, true]) {
      page.host.isShown.set(isShown);
      await page.settle();
    }
    await page.until(() => page.one('tl-recovery-bar'));
    expect(page.one('tl-recovery-bar').textContent).toContain('1 change from');
    expect(page.one('tl-failure-list').textContent).toContain('Horn');
  });
});
