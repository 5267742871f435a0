import { HttpErrorResponse } from '@angular/common/http';
import { editable } from '../spec-support/edit-page';
import { refusalFrom } from './refusal';

const read = (error) => refusalFrom(new HttpErrorResponse({ status: 422, error }), 'Failed');

describe('refusalFrom', () => {
  const LISTS = {
    'RFC 9457': { errors: [{ detail: 'Taken', pointer: '#/address/zip' }] },
    'RFC 7807': { 'invalid-params': [{ name: 'address.zip', reason: 'Taken' }] },
    'JSON:API': { errors: [{ detail: 'Taken', source: { pointer: '/data/attributes/address/zip' } }] },
    Spring: { errors: [{ field: 'address.zip', defaultMessage: 'Taken' }] },
    'API Platform': { violations: [{ propertyPath: 'address.zip', message: 'Taken' }] },
  };
  for (const [name, body] of Object.entries(LISTS)) {
    it(`reads the fields of ${name}`, () => {
      expect(read({ title: 'Not valid', ...body })).toEqual({
        message: 'Not valid',
        fieldErrors: { 'address.zip': ['Taken'] },
      });
    });
  }

  it('unescapes a pointer', () => {
    const errors = ['#/gr%C3%B6%C3%9Fe', '#/a~1b~0', '#/50%+', '/50%25'].map((pointer) => ({
      pointer,
      detail: 'No',
    }));
    expect(Object.keys(read({ errors }).fieldErrors!)).toEqual(['größe', 'a/b~', '50%+', '50%25']);
  });

  it('keeps the errors that name no field', () => {
    expect(
      read({ detail: 'Not saved.', errors: [{ detail: 'The order is closed.', pointer: '#' }] }).message,
    ).toBe('Not saved. The order is closed.');
    expect(read({ message: 'Not yours', errors: ['forbidden'] })).toEqual({
      message: 'Not yours',
      fieldErrors: undefined,
    });
    expect(read({ errors: ['forbidden'] }).message).toBe('forbidden');
  });

  it('puts problem details on their controls', async () => {
    const page = await editable('inline');
    const errors = [
      { detail: 'is taken', pointer: '#/name' },
      { detail: 'is too short', pointer: '#/name' },
      { detail: 'is too low', pointer: '#/price/0' },
    ];
    page.on['update'] = (event) =>
      event.waitUntil(
        Promise.reject(new HttpErrorResponse({ status: 422, error: { title: 'Not valid', errors } })),
      );
    await page.edit(2, 'name', 'Pear');
    await page.press('Enter');
    expect(page.errors()).toEqual(['is taken is too short', 'is too low']);
    expect(page.list.editForm()!.get('price')!.invalid).toBeTrue();
  });
});
