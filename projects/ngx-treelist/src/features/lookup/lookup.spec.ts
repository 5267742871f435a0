import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeListExport } from 'ngx-treelist/files';
import { Observable } from 'rxjs';
import { deferred, editable, EditPage } from '../../spec-support/edit-page';
import { deepFreeze } from '../../spec-support/mount';

const MAKERS = [
  { value: 1, label: 'Zeta' },
  { value: 2, label: 'Acme Works' },
  { value: 3, label: 'Acme' },
  { value: 4, label: 'Big Acme' },
];

function parts(column: string, values: unknown[], { mode = 'incell', fields = {} } = {}) {
  const data = signal(deepFreeze(values.map((maker, at) => ({ id: at + 1, name: `Part ${at + 1}`, maker }))));
  return editable(mode, {
    columns: `<tl-column field="name" /><tl-column field="maker" ${column} />`,
    attributes: 'cellRanges filterRow exportable',
    imports: [TreeListExport],
    fields: { data, makers: MAKERS, ...fields },
  });
}
const options = (page) => page.all('[role="option"]').map((option) => option.textContent.trim());
const active = (page) =>
  document.getElementById(page.focused.getAttribute('aria-activedescendant'))?.textContent.trim();
const saved = (page) => page.host.data().map(({ maker }) => maker);
const csvOf = async (page) =>
  (
    await page.fixture.debugElement
      .query(By.directive(TreeListExport))
      .injector.get(TreeListExport)
      .toBlob({ format: 'csv' })
  ).text();

async function paste(page: EditPage, text: string) {
  await page.click(page.cell(0, 1));
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  page.focused.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  await page.frames();
}

describe('A look-up', () => {
  const STATIC = '[options]="makers" lookup';

  it('lists what matches, best first, and saves the id of a pick', async () => {
    const page = await parts(STATIC, [1, 1]);
    await page.click(page.cell(0, 1));
    await page.type(...'acme');
    expect([options(page), active(page)]).toEqual([['Acme', 'Acme Works', 'Big Acme'], 'Acme']);
    await page.type('ArrowDown', 'Enter');
    expect([saved(page), page.texts(1)]).toEqual([
      [2, 1],
      ['Acme Works', 'Zeta'],
    ]);
    expect(page.focused).toBe(page.cell(1, 1));
  });

  it('opens at its value, and closes by Escape before the edit does', async () => {
    const page = await parts(STATIC, [3]);
    await page.edit(1, 'maker');
    expect([page.focused.role, page.focused.value, page.focused.ariaExpanded]).toEqual([
      'combobox',
      'Acme',
      'false',
    ]);
    await page.type('ArrowDown');
    expect([options(page).length, active(page)]).toEqual([4, 'Acme']);
    await page.type('Escape');
    expect([options(page), !!page.list.editForm()]).toEqual([[], true]);
    await page.type('Escape');
    expect(page.list.editForm()).toBeNull();
  });

  for (const mode of ['incell', 'inline', 'popup']) {
    it(`takes a click, ${mode}`, async () => {
      const page = await parts(STATIC, [1], { mode });
      await page.edit(1, 'maker');
      await page.click(page.one('.tl-lookup-toggle'));
      await page.click(page.all('[role="option"]')[3]);
      expect(page.focused.value).toBe('Big Acme');
      await page.type('Enter');
      expect(saved(page)).toEqual([4]);
    });
  }

  it('only picks by the first Enter in a form', async () => {
    const page = await parts(STATIC, [1], { mode: 'popup' });
    await page.edit(1, 'maker', 'big');
    await page.type('Enter');
    expect([saved(page), page.focused.value]).toEqual([[1], 'Big Acme']);
  });

  it('keeps text that is no option, and saves none for no text', async () => {
    const page = await parts(STATIC, [1]);
    await page.edit(1, 'maker', 'Nope');
    await page.type('Enter');
    expect([page.focused.value, page.errors(), saved(page)]).toEqual([
      'Nope',
      ['Choose one of the options.'],
      [1],
    ]);
    await page.fill('');
    await page.type('Enter');
    expect(saved(page)).toEqual([null]);
  });

  it('works as an always-open editor', async () => {
    const page = await parts(`${STATIC} alwaysOpen`, [1, 1]);
    await page.fill('big', page.one('[role="combobox"]'));
    await page.type('Enter');
    expect(saved(page)).toEqual([4, 1]);
  });

  describe('whose options depend on the row', () => {
    const lookup = { options: ({ name }) => (name === 'Part 1' ? MAKERS.slice(0, 2) : MAKERS.slice(2)) };

    it('shows the labels, and offers the options for what has been entered', async () => {
      const page = await parts('[lookup]="lookup"', [2, 4], { mode: 'inline', fields: { lookup } });
      expect(page.texts(1)).toEqual(['Acme Works', 'Big Acme']);
      await page.edit(1, 'name', 'Other');
      page.editor('Maker').focus();
      await page.type('ArrowDown');
      expect(options(page)).toEqual(['Acme', 'Big Acme']);
    });

    it("refuses a pasted label that is another row's", async () => {
      const page = await parts('[lookup]="lookup"', [2, 4], { fields: { lookup } });
      await paste(page, 'zeta\nzeta');
      expect(saved(page)).toEqual([1, 4]);
      expect(page.notice()).toContain('Choose one of the options.');
    });
  });

  describe('with several values', () => {
    const MULTIPLE = '[options]="makers" [lookup]="{ multiple: true }"';

    it('adds and removes them by keyboard', async () => {
      const page = await parts(MULTIPLE, [[1, 3]]);
      expect(page.texts(1)).toEqual(['Zeta; Acme']);
      await page.edit(1, 'maker');
      await page.type('Backspace', ...'big', 'Enter');
      expect(page.all('.tl-chip').map((chip) => chip.textContent.trim())).toEqual(['Zeta', 'Big Acme']);
      await page.type('Enter');
      expect(saved(page)).toEqual([[1, 4]]);
    });

    it('takes a whole label that was typed when it is saved', async () => {
      const page = await parts(MULTIPLE, [[1]]);
      await page.edit(1, 'maker', 'acme');
      await page.list.saveEdit();
      expect(saved(page)).toEqual([[1, 3]]);
    });

    it('is filtered by any of them, and pasted', async () => {
      const page = await parts(MULTIPLE, [[1, 3], [2], []]);
      const filtered = async (operator, value?) => {
        page.list.filters.set([{ field: 'maker', conditions: [{ operator, value }] }]);
        await page.settle();
        return page.texts();
      };
      expect([await filtered('in', [3]), await filtered('blank')]).toEqual([['Part 1'], ['Part 3']]);
      await paste(page, 'Acme; big acme');
      expect(saved(page)[2]).toEqual([3, 4]);
    });
  });

  describe('on a server', () => {
    async function remote(values: unknown[], mode = 'incell', attribute = '') {
      const [searches, loads] = [[] as any[], [] as any[]];
      const lookup = {
        search: ({ text }) =>
          new Observable((subscriber) => {
            const found = MAKERS.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
            const search = {
              text,
              isDropped: false,
              answer: () => subscriber.next(found),
              fail: () => subscriber.error(new Error()),
            };
            searches.push(search);
            return () => (search.isDropped = true);
          }),
        labels(ids) {
          const { promise, resolve, reject } = deferred();
          loads.push({
            ids,
            reject,
            answer: () => resolve(MAKERS.filter(({ value }) => ids.includes(value))),
          });
          return promise;
        },
      };
      const page = await parts(`[lookup]="lookup" ${attribute}`, values, { mode, fields: { lookup } });
      const answer = (calls) => (calls.at(-1).answer(), page.settle());
      return { page, searches, loads, answer };
    }

    it('loads the missing labels in one request, and sorts and searches by them', async () => {
      const { page, loads, answer } = await remote([1, 3, 1, 99]);
      page.list.sort.set([{ field: 'maker', direction: 'asc' }]);
      await page.settle();
      expect([page.texts(1)[0], loads.map(({ ids }) => ids)]).toEqual(['…', [[1, 3, 99]]]);
      await answer(loads);
      expect(page.texts(1)).toEqual(['99', 'Acme', 'Zeta', 'Zeta']);
      page.list.search.set('acm');
      await page.settle();
      expect([page.texts(), loads.length]).toEqual([['Part 2'], 1]);
    });

    it('shows ids and Retry when the labels fail', async () => {
      const { page, loads, answer } = await remote([1]);
      loads[0].reject(new Error('Offline'));
      await page.settle();
      expect([page.texts(1), page.notice()]).toEqual([
        ['1'],
        'The names in Maker could not be loaded. Offline',
      ]);
      await page.edit(1);
      await page.press('Escape');
      await page.click(page.one('.tl-notice button'));
      await answer(loads);
      expect([page.texts(1), page.all('.tl-notice')]).toEqual([['Zeta'], []]);
    });

    it('saves a label that is left before the answer, and keys go to the cell that was clicked', async () => {
      const { page, searches, answer } = await remote([1, 1]);
      await page.edit(1, 'maker', 'Acme');
      await page.click(page.cell(1, 0));
      await page.type('H', 'i', 'Enter');
      expect(page.one('.tl-errors').textContent.trim()).toBe('');
      await answer(searches);
      await page.frames();
      expect([saved(page), page.texts()]).toEqual([
        [3, 1],
        ['Part 1', 'Hi'],
      ]);
    });

    for (const mode of ['incell', 'inline', 'popup', 'batch']) {
      it(`lets a save wait for the answer, ${mode}`, async () => {
        const { page, searches, answer } = await remote([1], mode);
        await page.edit(1, 'maker', 'Acme');
        const saving = page.list.saveEdit();
        await page.settle();
        await answer(searches);
        expect([await saving, page.list.getItem(1).maker]).toEqual([true, 3]);
      });
    }

    it('lets an always-open editor wait for the answer', async () => {
      const { page, searches, answer } = await remote([1], 'incell', 'alwaysOpen');
      const field = page.one('tl-lookup-editor input');
      field.focus();
      await page.fill('Acme', field);
      await page.click(page.cell(0, 0));
      await answer(searches);
      await page.frames();
      expect(saved(page)).toEqual([3]);
    });

    it('keeps the text, and says why, if the answer to a save fails', async () => {
      const { page, searches } = await remote([1]);
      await page.edit(1, 'maker', 'Acme');
      const saving = page.list.saveEdit();
      await page.settle();
      searches.at(-1).fail();
      expect([await saving, page.focused.value, saved(page)]).toEqual([false, 'Acme', [1]]);
      expect(page.notice()).toContain('could not be loaded');
    });

    it('exports labels, once they have come', async () => {
      const { page, loads, answer } = await remote([1]);
      const csv = csvOf(page);
      await new Promise((resolve) => setTimeout(resolve));
      await answer(loads);
      expect(await csv).toContain('Zeta');
    });

    it('is filtered by the text of its labels', async () => {
      const { page, loads, answer } = await remote([1, 2]);
      await answer(loads);
      await page.fill('work', page.one('[data-column="1"] tl-operand-field input'));
      await page.press('Enter');
      expect(page.texts()).toEqual(['Part 2']);
    });

    it('drops a search that a newer one has replaced', async () => {
      const { page, searches } = await remote([null]);
      await page.edit(1, 'maker');
      await page.type('ArrowDown');
      await page.type('z');
      expect(searches[0]).toEqual(jasmine.objectContaining({ text: '', isDropped: true }));
    });

    it('gives someone who types ahead of its answers what they would have got by waiting', async () => {
      const { page, searches, answer } = await remote([null, null]);
      await page.click(page.cell(0, 1));
      await page.type(...'big', 'Enter', ...'ze', 'Enter');
      await answer(searches);
      await answer(searches);
      expect([saved(page), page.texts(1)]).toEqual([
        [4, 1],
        ['Big Acme', 'Zeta'],
      ]);
    });

    it('keeps the text when a search fails, and asks again by Enter', async () => {
      const { page, searches, answer } = await remote([null]);
      await page.edit(1, 'maker', 'big');
      await page.type('Enter');
      searches.at(-1).fail();
      await page.settle();
      expect([page.focused.value, page.one('.tl-lookup-note').textContent]).toEqual([
        'big',
        jasmine.stringContaining('could not be loaded'),
      ]);
      await page.type('Enter');
      await answer(searches);
      expect(saved(page)).toEqual([4]);
    });

    it('asks what a pasted label stands for', async () => {
      const { page, searches, answer } = await remote([null]);
      await paste(page, 'Acme');
      await answer(searches);
      expect(saved(page)).toEqual([3]);
    });
  });
});
