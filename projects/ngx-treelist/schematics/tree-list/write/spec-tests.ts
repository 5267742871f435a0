import { code, literal } from '../../code';
import { type Field, isFreeText } from '../../fields/field';
import { typedSample } from '../../fields/samples';
import type { ListPlan } from '../list-plan';
import { namesOf } from './names';
import { VETO } from './store';

export function helpersOf(plan: ListPlan): (string | false)[] {
  const isBatch = plan.editMode === 'batch';
  const entries = neededFields(plan).map((field) => [field.title, typedSample(field, 7)]);
  const steps = (editsInCells(plan) ? entries.map((entry) => [entry]) : [entries]).flatMap((step) => [
    `await list.fill(${literal(Object.fromEntries(step), 22)});`,
    'await list.save();',
  ]);
  const hasSeveralSteps = editsInCells(plan) && entries.length > 1;
  return [
    code`
      async function addRow(): Promise<void> {
        await (await list.getToolbar()).clickCommand('add');
        ${hasSeveralSteps && '// Until the row is complete, saving a cell opens the next one that is required.'}
        ${steps}
        ${isBatch && SAVE_BATCH}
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
  const [added, changed, title] = [typedSample(label, 7), typedSample(label, 9), label.title].map((text) =>
    literal(text),
  );
  const opening = editsInCells(plan)
    ? `await (await list.getCell(${added}, ${title})).edit();`
    : `await (await list.getRow(${added})).clickCommand('edit');`;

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
      await list.save();
      ${editMode === 'batch' && SAVE_BATCH}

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
  const canBeRenamed = isFreeText(label) && label.name !== idField && neededFields(plan).includes(label);
  return [adds, canBeRefused && refuses, canBeRenamed && edits, deletes, !!store && vetoes];
}

const SAVE_BATCH = 'await list.saveBatch();';

function editsInCells({ editMode }: ListPlan): boolean {
  return editMode === 'incell' || editMode === 'batch';
}

/** The fields to fill in a new row: the one that opens first, and those that are required. */
function neededFields(plan: ListPlan): Field[] {
  const { fields, label, idField, idType } = plan;
  return fields
    .filter(({ name }) => name !== idField || idType === 'string')
    .filter((field, at) => at === 0 || field.rules.required || (field === label && !editsInCells(plan)));
}
