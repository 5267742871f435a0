import { code, literal } from '../../code';
import { type Field, isFreeText } from '../../fields/field';
import { typedSample } from '../../fields/samples';
import type { ListPlan } from '../list-plan';
import { namesOf } from './names';
import { VETO } from './store';

export function helpersOf(plan: ListPlan): (string | false)[] {
  const isBatch = plan.editMode === 'batch';
  const values = Object.fromEntries(neededFields(plan).map((field) => [field.title, typedSample(field, 8)]));
  return [
    code`
      async function addRow(): Promise<void> {
        await (await list.getToolbar()).clickCommand('add');
        await list.fill(${literal(values, 22)});
        ${saving(plan)}
      }`,
    code`
      async function deleteFirstRow(): Promise<void> {
        const [row] = await list.getRows();
        await row.clickCommand('delete');
        ${isBatch ? SAVE_BATCH : "await (await list.getDialog()).clickButton('Delete');"}
      }`,
  ];
}

export function testsOf(plan: ListPlan): (string | false)[] {
  const { label, idField, editMode, store, fields } = plan;
  const { feature, samples } = namesOf(plan);
  const count = plan.samples.length;
  const [added, changed, title] = [typedSample(label, 8), typedSample(label, 9), label.title].map((text) =>
    literal(text),
  );
  const opening =
    editMode === 'inline' || editMode === 'popup'
      ? `await (await list.getRow(${added})).clickCommand('edit');`
      : `await (await list.getCell(${added}, ${title})).edit();`;

  const adds = code`
    it('adds a row to those that were loaded', async () => {
      await addRow();

      expect(await list.getRowCount()).toBe(${count + 1});
    });`;
  const refuses = code`
    it('refuses a row without its required fields', async () => {
      await (await list.getToolbar()).clickCommand('add');
      await list.save();

      expect(await list.isEditing()).toBe(true);
    });`;
  const edits = code`
    it('saves an edit', async () => {
      await addRow();
      ${opening}
      await list.fill(${literal({ [label.title]: typedSample(label, 9) })});
      ${saving(plan)}

      expect(await list.getRowNames()).toContain(${changed});
    });`;
  const deletes = code`
    it('deletes a row', async () => {
      await addRow();
      await deleteFirstRow();

      expect(await list.getRowCount()).toBe(${count});
    });`;
  const vetoes = code`
    it('keeps the last top-level row', async () => {
      TestBed.inject(Store).dispatch(${feature}.actions.loaded({ rows: [${samples}[0]] }));
      await deleteFirstRow();

      expect(await list.getNotice()).toBe('${VETO}');
    });`;

  const canBeRefused = fields.some(({ rules, type }) => rules.required && type !== 'boolean');
  const canBeRenamed = isFreeText(label) && label.name !== idField;
  return [adds, canBeRefused && refuses, canBeRenamed && edits, deletes, !!store && vetoes];
}

const SAVE_BATCH = 'await list.saveBatch();';

function saving({ editMode }: ListPlan): (string | false)[] {
  return ['await list.save();', editMode === 'batch' && SAVE_BATCH];
}

/** The fields that a new row needs, or else one that can be filled. */
function neededFields({ fields, label, idField, idType }: ListPlan): Field[] {
  const editable = fields.filter(({ name }) => name !== idField || idType === 'string');
  const needed = editable.filter((field) => field === label || field.rules.required);
  return needed.length ? needed : editable.slice(0, 1);
}
