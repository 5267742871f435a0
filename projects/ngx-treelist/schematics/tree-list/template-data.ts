import { strings } from '@angular-devkit/schematics';
import { type Field, hasRules, isFreeText, type Value } from '../fields/field';
import { propertyOf, validatorsOf } from '../fields/field-code';
import { typedSample } from '../fields/samples';
import { LINKS, type ListPlan } from './list-plan';
import { sampleDataOf } from './sample-data';

// The generated spec types these two samples. The sample rows use lower seeds, so no name occurs twice.
const ADDED_ROW_SEED = 7;
const CHANGED_ROW_SEED = 9;

/** Everything that the templates in `files/` can refer to. */
export function templateDataOf(plan: ListPlan): object {
  const { stem, typeStem, constantStem, fields, idField, shape, samples } = plan;
  const valuesOf = ({ name }: Field): Value[] => samples.map(({ values }) => values[name]);
  return {
    ...plan,
    ...specDataOf(plan),
    rowType: `${typeStem}Row`,
    dataService: `${typeStem}Data`,
    validatorsName: `${constantStem}_VALIDATORS`,
    samplesName: `${constantStem}_SAMPLES`,
    feature: featureNameOf(plan),
    featureKey: strings.camelize(stem),
    storeModule: `${typeStem}StoreModule`,
    vetoText: 'The last top-level row cannot be deleted.',
    isBatch: plan.editMode === 'batch',
    linkInput: LINKS[shape].input,
    // A nested row does not name its parent, so a server has to be told.
    createTakesParent: !!plan.api && shape === 'nested',
    hasValidators: fields.some(hasRules),
    properties: fields
      .filter(({ name }) => name !== idField)
      .map((field) => propertyOf(field, valuesOf(field))),
    titles: byFieldName(
      fields.filter((field) => !hasPlainTitle(field)),
      'title',
    ),
    options: byFieldName(
      fields.filter((field) => field.options),
      'options',
    ),
    sampleData: sampleDataOf(plan),
    hasPlainTitle,
    hasRules,
    validatorsOf,
  };
}

/** The name of the constant that holds the NgRx feature. */
export function featureNameOf({ stem }: ListPlan): string {
  return `${strings.camelize(stem)}Feature`;
}

/** Any other title could be read as markup or a binding, so it goes into a string in the component's class. */
function hasPlainTitle({ title }: Field): boolean {
  return /^[\p{L}\p{M}\p{N}\p{Sc} .,:;!?%#()/'_+*-]+$/u.test(title);
}

function byFieldName(fields: readonly Field[], property: keyof Field): object | undefined {
  return fields.length ? Object.fromEntries(fields.map((field) => [field.name, field[property]])) : undefined;
}

/** What the generated spec types, and which of its tests apply. They use only matchers that Vitest, Jasmine and Jest share. */
function specDataOf({ fields, label, idField, idType, editMode }: ListPlan): object {
  const editsInCells = editMode === 'incell' || editMode === 'batch';
  // A new row needs the field that opens first and those that are required.
  const filledFields = fields
    .filter(({ name }) => name !== idField || idType === 'string')
    .filter((field, index) => index === 0 || field.rules.required || (field === label && !editsInCells));
  const entries = filledFields.map((field) => [field.title, typedSample(field, ADDED_ROW_SEED)]);
  const steps = editsInCells ? entries.map((entry) => [entry]) : [entries];
  return {
    editsInCells,
    newRowSteps: steps.map((step) => Object.fromEntries(step)),
    addedName: typedSample(label, ADDED_ROW_SEED),
    changedName: typedSample(label, CHANGED_ROW_SEED),
    hasIdColumn: fields.some(({ name }) => name === idField),
    rejectsEmptyRow: fields.some(({ rules, type }) => rules.required && type !== 'boolean'),
    canRenameRow: isFreeText(label) && label.name !== idField && filledFields.includes(label),
  };
}
