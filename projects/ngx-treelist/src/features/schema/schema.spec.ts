import * as v from 'valibot';
import { z } from 'zod';
import { deferred, editable, MODES } from '../../spec-support/edit-page';

const SCHEMAS = {
  Zod: z
    .object({ name: z.string().min(3, 'Too short'), price: z.number().nullish() })
    .refine(({ name, price }) => name !== 'Gold' || price! > 100, { path: ['price'], message: 'Too cheap' }),
  Valibot: v.pipe(
    v.object({ name: v.pipe(v.string(), v.minLength(3, 'Too short')), price: v.nullish(v.number()) }),
    v.forward(
      v.check(({ name, price }) => name !== 'Gold' || price! > 100, 'Too cheap'),
      ['price'],
    ),
  ),
};
const checked = (schema, mode = 'inline', attributes = '') =>
  editable(mode, { attributes: `[schema]="schema" ${attributes}`, fields: { schema } });
const errorsOf = (page) =>
  ['name', 'price'].map((field) => page.list.editForm().get(field).errors?.['schema']);

describe('[schema]', () => {
  for (const [library, schema] of Object.entries(SCHEMAS)) {
    for (const mode of MODES) {
      it(`holds back an edit until ${library} takes it, ${mode}`, async () => {
        const page = await checked(schema, mode);
        await page.edit(2, 'name', 'Ap');
        await page.press('Enter');
        expect([page.errors(), page.item(2).name]).toEqual([['Too short'], 'Apple']);
        await page.fill('Apricot');
        await page.press('Enter');
        expect(page.item(2).name).toBe('Apricot');
      });
    }

    it(`makes and mends an issue of another field, with ${library}`, async () => {
      const page = await checked(schema);
      await page.edit(2, 'name', 'Gold');
      expect(errorsOf(page)).toEqual([undefined, 'Too cheap']);
      await page.fill('Golden');
      expect(errorsOf(page)).toEqual([undefined, undefined]);
      expect(page.list.editForm()!.valid).toBeTrue();
    });
  }

  it('checks pasted cells', async () => {
    const page = await checked(SCHEMAS.Zod, 'incell', 'cellRanges');
    await page.click(page.cell('Apple'));
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Fi\nPlum');
    page.focused.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
    await page.frames();
    expect(page.texts().slice(1, 3)).toEqual(['Apple', 'Plum']);
    expect(page.notice()).toContain('Apple, Name: Too short');
  });

  it('names a field that has no editor', async () => {
    const page = await checked(z.object({ sku: z.string('Missing') }));
    await page.edit(2, 'name', 'Fig');
    await page.press('Enter');
    expect(page.errors()).toEqual(['sku: Missing']);
  });

  describe('that answers later', () => {
    async function asking() {
      const asked: any[] = [];
      const isFree = (name) => (asked.push({ name, ...deferred() }), asked.at(-1).promise);
      const schema = v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')) });
      const page = await checked(schema);
      const answer = (name, free) => (
        asked.findLast((each) => each.name === name).resolve(free),
        page.settle()
      );
      return { page, asked, answer };
    }

    it('is waited for by a save, and only its last answer counts', async () => {
      const { page, answer } = await asking();
      await page.edit(2, 'name', 'Pear');
      await page.fill('Plum');
      await page.press('Enter');
      await answer('Pear', false);
      expect([page.errors(), page.commands()]).toEqual([[], ['edit']]);
      await answer('Plum', true);
      expect(page.item(2).name).toBe('Plum');
    });

    it('shows its issue at the field, until that is changed', async () => {
      const { page, answer } = await asking();
      await page.edit(2, 'name', 'Pear');
      await page.press('Enter');
      await answer('Pear', false);
      expect([errorsOf(page)[0], page.errors()]).toEqual(['Taken', ['Taken']]);
      await page.fill('Plum');
      await page.press('Enter');
      await answer('Plum', true);
      expect(page.item(2).name).toBe('Plum');
    });

    it('keeps the edit when it fails, and is asked again by the next save', async () => {
      const { page, asked, answer } = await asking();
      await page.edit(2, 'name', 'Plum');
      await page.press('Enter');
      asked.at(-1).reject(new Error('Offline'));
      await page.settle();
      expect([page.errors().length, page.item(2).name]).toEqual([1, 'Apple']);
      await page.press('Enter');
      await answer('Plum', true);
      expect(page.item(2).name).toBe('Plum');
    });
  });

  it('refuses what is no schema', async () => {
    const page = await checked(null, 'inline');
    page.host.schema = {};
    page.fixture.changeDetectorRef.markForCheck();
    expect(() => page.fixture.detectChanges()).toThrowError(/must be a Standard Schema/);
  });
});
