import { signal } from '@angular/core';
import { editable } from '../spec-support/edit-page';

const ANN = { id: 1, name: 'Ann' };
const BO = { id: 2, name: 'Bo' };
const OPTIONS = [
  { value: null, label: 'Nobody' },
  { value: BO, label: 'Bo' },
  { value: ANN, label: 'Ann' },
];

function owned(owners: unknown[], attributes = '', fields = {}) {
  const data = signal(owners.map((owner, at) => ({ id: at + 1, name: `Task ${at + 1}`, owner })));
  const columns = `<tl-column field="name" /><tl-column field="owner" [options]="options" ${attributes} />`;
  return editable('incell', {
    columns,
    attributes: 'filterRow',
    fields: { data, options: OPTIONS, ...fields },
  });
}

describe('Options whose values are objects or null', () => {
  it('show their own labels, also for reloaded copies', async () => {
    expect((await owned([BO, { ...ANN }, null])).texts(1)).toEqual(['Bo', 'Ann', 'Nobody']);
  });

  it('are told apart by compareWith', async () => {
    const page = await owned([{ id: 2, name: 'Renamed' }], '[compareWith]="sameId"', {
      sameId: (a, b) => a.id === b.id,
    });
    expect(page.texts(1)).toEqual(['Bo']);
    await page.edit(1, 'owner');
    expect(page.focused.selectedOptions[0].label).toBe('Bo');
  });

  it('are sorted, searched and filtered by their labels', async () => {
    const page = await owned([null, BO, ANN]);
    page.list.sort.set([{ field: 'owner', direction: 'desc' }]);
    await page.settle();
    expect(page.texts(1)).toEqual(['Nobody', 'Bo', 'Ann']);
    page.list.search.set('nobo');
    await page.settle();
    expect(page.texts()).toEqual(['Task 1']);
    page.list.search.set('');
    const select = page.one<HTMLSelectElement>('[data-column="1"] tl-operand-field select');
    select.value = 'Ann';
    select.dispatchEvent(new Event('change'));
    await page.settle();
    expect(page.texts()).toEqual(['Task 3']);
  });

  it('are saved as they are, with no second empty option', async () => {
    const page = await owned([BO]);
    await page.click(page.cell(0, 1));
    await page.type('n');
    expect([...page.focused.options].map(({ label }) => label)).toEqual(['Nobody', 'Bo', 'Ann']);
    await page.type('Enter');
    expect(page.item(1).owner).toBeNull();
    await page.type('a', 'Enter');
    expect(page.item(1).owner).toBe(ANN);
  });
});
