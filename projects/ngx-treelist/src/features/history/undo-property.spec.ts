import { signal } from '@angular/core';
import fc from 'fast-check';
import { Rows } from '../../model/rows';
import { changeable, ChangePage } from '../../spec-support/change-page';
import { deepFreeze, manyRows } from '../../spec-support/mount';

const flat = () => manyRows(14, 3);
const nested = (parentId = null) =>
  flat()
    .filter((row) => row.parentId === parentId)
    .map(({ id, name, price }) => ({ id, name, price, children: nested(id) }));
const pathOf = (id) => (id ? `${pathOf(flat()[id - 1].parentId)}/n${id}` : '');
const SHAPES = {
  'parentIdField="parentId"': flat,
  'childrenField="children"': nested,
  'pathField="path"': () => flat().map(({ id, name, price }) => ({ path: pathOf(id), name, price })),
};

const pick = fc.nat(1000);
const steps = fc.array(
  fc.tuple(fc.constantFrom('edit', 'add', 'delete', 'move', 'move', 'undo', 'redo'), pick, pick, pick),
  {
    minLength: 5,
    maxLength: 25,
  },
);

function inject(page: ChangePage, type): any {
  return page.fixture.debugElement.children[0].injector.get(type);
}

/** What the list shows, leaving out rows that are staged for deletion. */
function shown(page: ChangePage, node = 0): string {
  const { index } = inject(page, Rows).model();
  const deleted = (page.list.editMode() === 'batch' ? page.batch.changes() : [])
    .filter(({ type }) => type === 'delete')
    .map(({ item }) => item.name);
  return [...index.childrenOf(node)]
    .filter((child) => !deleted.includes(index.items[child].name))
    .map((child) => `${index.items[child].name}:${index.items[child].price}(${shown(page, child)})`)
    .join(' ');
}

async function perform(page: ChangePage, [kind, a, b, c], serial: number) {
  const { index } = inject(page, Rows).model();
  const keys = index.hierarchy.subtree(0).map((node) => (node ? index.keyOf(node) : null));
  const row = (at: number) => keys[1 + (at % (keys.length - 1))];
  const parentKey = keys[b % keys.length];
  if (kind === 'undo' || kind === 'redo') return page.history[kind]();
  if (kind === 'add') {
    if (await page.list.addRow(parentKey))
      page.list.editForm()!.patchValue({ name: `New ${serial}`, price: c });
    return page.list.saveEdit();
  }
  if (keys.length === 1) return undefined;
  if (kind === 'delete') return page.list.deleteRow(row(a));
  if (kind === 'edit')
    return (
      (await page.list.editRow(row(a), 'price')) &&
      (page.list.editForm()!.patchValue({ price: b }), page.list.saveEdit())
    );
  const siblings = [...index.childrenOf(parentKey === null ? 0 : index.find(parentKey))].map((node) =>
    index.keyOf(node),
  );
  return page.list.moveRows(c % 3 ? [row(a)] : [row(a), row(c)], {
    parentKey,
    beforeKey: siblings[c % (siblings.length + 1)],
  });
}

describe('any sequence of changes', () => {
  for (const [shape, rows] of Object.entries(SHAPES)) {
    const check = (mode: string, finish: (page: ChangePage, start: string) => Promise<void>) =>
      fc.assert(
        fc.asyncProperty(steps, async (sequence) => {
          const page = await changeable(mode, {
            shape,
            attributes: 'undoable',
            fields: { data: signal(deepFreeze(rows())) },
          });
          const start = shown(page);
          for (const [serial, step] of sequence.entries()) await perform(page, step, serial);
          await finish(page, start).finally(() => page.fixture.destroy());
        }),
        { seed: 20261218, numRuns: 20, endOnFailure: true },
      );
    const same = (actual: string, expected: string) => {
      if (actual !== expected) throw new Error(`Expected\n${expected}\nbut found\n${actual}`);
    };
    const reread = async (page: ChangePage) => {
      page.host.data.set(structuredClone(page.host.data()));
      await page.settle();
      return shown(page);
    };

    for (const mode of ['incell', 'batch']) {
      it(`undone gives the starting tree, and redone the last (${mode}, ${shape})`, async () => {
        await expectAsync(
          check(mode, async (page, start) => {
            const end = shown(page);
            let count = 0;
            while (await page.history.undo()) count++;
            same(shown(page), start);
            same(await reread(page), start);
            while (count--) await page.history.redo();
            same(shown(page), end);
          }),
        ).toBeResolved();
      }, 60_000);
    }

    it(`is saved from a batch as it showed, also over new data (${shape})`, async () => {
      await expectAsync(
        check('batch', async (page) => {
          const staged = shown(page);
          same(await reread(page), staged);
          await page.batch.saveBatch();
          same(await reread(page), staged);
        }),
      ).toBeResolved();
    }, 60_000);
  }
});
