import { mount } from '../spec-support/mount';
import { ESCAPE, focusByKeyboard, isDialogOpen, list, mountInDialog } from './spec-support/surroundings';

const withCell = (content: string, attributes = '') =>
  list(
    attributes,
    `<tl-column field="name" /><tl-column field="price"><ng-template tlCell>${content}</ng-template></tl-column>`,
  );

describe('Escape in a dialog', () => {
  it('returns from a filter field to its cell, and only then closes the dialog', async () => {
    const page = await mountInDialog(list('filterRow'));
    page.one('.tl-filter-row input').focus();
    await page.press('Escape', ESCAPE);
    expect([page.focused, isDialogOpen()]).toEqual([page.one('.tl-filter-row .tl-cell'), true]);
    await page.press('Escape', ESCAPE);
    await page.frames();
    expect(isDialogOpen()).toBeFalse();
  });

  const cases = {
    "a cell's button": [withCell('<button>Go</button>'), 'F2', {}],
    'an open editor': [
      list('editMode="incell"', '<tl-column field="name" /><tl-column field="price" alwaysOpen />'),
      'F2',
      {},
    ],
    'a range': [list('cellRanges'), 'ArrowDown', { shiftKey: true }],
  } as const;
  for (const [name, [template, key, init]] of Object.entries(cases)) {
    it(`leaves ${name} and nothing else`, async () => {
      const page = await mountInDialog(template);
      await page.click(page.cell('Apple', 1));
      await page.press(key, init);
      await page.press('Escape', ESCAPE);
      await page.frames();
      expect([page.focused, isDialogOpen()]).toEqual([page.cell('Apple', 1), true]);
    });
  }

  const tooltips = {
    'a cut-off text': list('', '<tl-column field="name" width="60" />'),
    'a node': list(`[nodeDefaults]="{ tooltip: 'Fresh' }"`),
  };
  for (const [name, template] of Object.entries(tooltips)) {
    it(`hides the tooltip of ${name} and nothing else`, async () => {
      const page = await mountInDialog(template);
      await focusByKeyboard(page, page.cell('Vegetables'));
      expect(page.all('.tl-root :popover-open').length).toBe(1);
      await page.press('Escape', ESCAPE);
      await page.frames();
      expect([page.all('.tl-root :popover-open').length, isDialogOpen()]).toEqual([0, true]);
    });
  }
});

// The browser submits a form unless the key's default is prevented, which is what `press` resolves to.
describe('Enter in a list inside a form', () => {
  it("works a row's checkbox, and the header's", async () => {
    const columns = '<tl-column field="name" /><tl-checkbox-column />';
    const page = await mount(`<form>${list('selectionMode="multiple"', columns)}</form>`);
    page.cell('Apple', 1).querySelector('input')!.focus();
    expect([await page.press('Enter'), page.row('Apple').ariaSelected]).toEqual([true, 'true']);
    page.header(1).querySelector('input')!.focus();
    expect([await page.press('Enter'), page.row('Leek').ariaSelected]).toEqual([true, 'true']);
  });

  for (const field of ['<input />', '<input type="radio" />', '<select></select>']) {
    it(`returns from ${field} to its cell`, async () => {
      const page = await mount(`<form>${withCell(field)}</form>`);
      page.cell('Apple', 1).querySelector<HTMLElement>('input, select')!.focus();
      expect([await page.press('Enter'), page.focused]).toEqual([true, page.cell('Apple', 1)]);
    });
  }

  for (const content of [
    '<button type="button">Go</button>',
    '<textarea></textarea>',
    '<form><input /></form>',
  ]) {
    it(`is left to ${content}`, async () => {
      const page = await mount(`<form>${withCell(content)}</form>`);
      page.cell('Apple', 1).querySelector<HTMLElement>('button, textarea, input')!.focus();
      expect(await page.press('Enter')).toBeFalse();
    });
  }
});
