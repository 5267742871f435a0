import { ComponentHarness } from '@angular/cdk/testing';
import { signal } from '@angular/core';
import { mountList } from '../src/spec-support/harness';

const TASK = { id: 1, name: 'Paint', hours: 2, due: '2027-03-05', done: false, size: 'S', notes: '' };

const tasks = (mode: string, onUpdate: (event: any) => unknown = () => undefined, more = '') =>
  mountList(
    `<tl-tree-list [(data)]="data" editMode="${mode}" (onUpdate)="onUpdate($event)">
      <tl-column field="name" [validators]="[required]" />
      <tl-column field="hours" type="number" />
      <tl-column field="due" type="date" />
      <tl-column field="done" type="boolean" />
      <tl-column field="size" [options]="[{ value: 'S', label: 'Small' }, { value: 'L', label: 'Large' }]" />
      <tl-column field="notes" editor="textarea" />
      ${more}
    </tl-tree-list>`,
    { data: signal([TASK]), onUpdate },
  );

describe('the harness of editors', () => {
  const entries = { Name: 'Sand', Hours: '3.5', Due: '2027-04-01', Done: true, Size: 'Large', Notes: 'a\nb' };
  const saved = { id: 1, name: 'Sand', hours: 3.5, due: '2027-04-01', done: true, size: 'L', notes: 'a\nb' };

  for (const mode of ['inline', 'popup']) {
    it(`fills and saves every kind in ${mode} mode`, async () => {
      const { page, list } = await tasks(mode);
      await (await list.getRow('Paint')).edit();
      await list.fill(entries);
      const values = await Promise.all((await list.getEditors()).map((editor) => editor.getValue()));
      expect(values).toEqual(Object.values(entries));
      await list.save();
      expect([await list.isEditing(), page.host.data()]).toEqual([false, [saved]]);
    });
  }

  it('fills and saves every kind cell by cell', async () => {
    const { page, list } = await tasks('incell');
    for (const [title, value] of Object.entries(entries)) {
      const cell = await list.getCell(/Paint|Sand/, title);
      await cell.edit();
      await (await cell.getEditor())!.setValue(value);
      await list.save();
    }
    expect(page.host.data()).toEqual([saved]);
  });

  for (const mode of ['incell', 'inline', 'popup']) {
    it(`reads errors and a refusal in ${mode} mode, and cancels`, async () => {
      const { list } = await tasks(mode, (event) => event.cancel('Locked'));
      await (await list.getCell('Paint', 'Name')).edit();
      const name = await list.getEditor('Name');
      await name.setValue('');
      await list.save();
      expect(await name.getErrors()).toEqual(['A value is required.']);
      expect([await name.isRequired(), await name.isFocused()]).toEqual([true, true]);
      expect(await list.getNotice()).toBeNull();
      await name.setValue('Sand');
      await list.save();
      expect([await list.getNotice(), await list.isEditing()]).toEqual(['Locked', true]);
      await list.cancel();
      expect([await list.getRowNames(), await list.isEditing()]).toEqual([['Paint'], false]);
    });
  }

  it("reads the popup's summary", async () => {
    const { list } = await tasks('popup');
    await (await list.getRow('Paint')).edit();
    await list.fill({ Name: '' });
    const dialog = await list.getDialog();
    await dialog.clickButton('Save');
    expect(await dialog.getErrors()).toEqual([jasmine.stringMatching(/Name.*required/)]);
  });

  it('refuses what a user could not enter', async () => {
    const { page, list } = await tasks('inline');
    await (await list.getRow('Paint')).edit();
    page.list.editForm()!.get('hours')!.disable();
    const fails = (values, message) => expectAsync(list.fill(values)).toBeRejectedWithError(message);
    await fails({ Size: 'Huge' }, /no option "Huge". Present: .*"Small", "Large"/);
    await fails({ Done: 'yes' }, /takes true or false/);
    await fails({ Name: 3 }, /takes text, not a number/);
    await fails({ Hours: '1' }, /"Hours" is disabled/);
  });

  it("hands an app's own editor to its own harness", async () => {
    class StarHarness extends ComponentHarness {
      static hostSelector = '.star';
    }
    const { page, list } = await tasks(
      'inline',
      undefined,
      `<tl-column field="stars">
        <ng-template tlEditor let-control><button class="star" (click)="control.setValue(5)">*</button></ng-template>
      </tl-column>`,
    );
    await (await list.getRow('Paint')).edit();
    const stars = await list.getEditor('Stars');
    await expectAsync(stars.setValue('5')).toBeRejectedWithError(/getHarness/);
    await (await (await stars.getHarness(StarHarness)).host()).click();
    await list.save();
    expect(page.host.data()[0].stars).toBe(5);
  });

  it('sees a save that is under way, and its end', async () => {
    let finish;
    const { list } = await tasks('inline', (event) => event.waitUntil(new Promise((end) => (finish = end))));
    await (await list.getRow('Paint')).edit();
    await list.fill({ Name: 'Sand' });
    await list.save();
    expect(await (await list.getRow('Sand')).isBusy()).toBeTrue();
    finish();
    expect(await list.isEditing()).toBeFalse();
  });
});
