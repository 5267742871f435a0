import { literal, objectOf } from '../code';
import { type Field, hasRules, idTypeOf } from '../fields/field';
import { propertyOf, validatorsOf } from '../fields/field-code';
import { SAMPLE_TREE, sampleId, sampleValues, typedSample } from '../fields/samples';
import type { ExplorerPlan } from './explorer-plan';

/** The folder of each sample item. */
const ITEM_FOLDERS = [1, 1, 1, 2, 3, 5, 5];

/** Everything that the templates in `files/` can refer to. */
export function templateDataOf(plan: ExplorerPlan): object {
  const { fields, editable, saveMode } = plan;
  return {
    ...plan,
    saves: saveMode !== 'none',
    idType: idTypeOf(fields),
    properties: fields.filter(({ name }) => name !== 'id').map((field) => propertyOf(field)),
    hasValidators: editable.some(hasRules),
    columns: fields.map((field) => columnOf(field, plan)),
    folders: SAMPLE_TREE.map(({ id, parentId, outline }) => ({ id, parentId, name: `Folder ${outline}` })),
    items: ITEM_FOLDERS.map((folderId, index) => ({
      id: sampleId(fields, index + 1),
      folderId,
      ...sampleValues(fields, String(index + 1), index + 1),
    })),
    editedValue: editable.length ? typedSample(editable[0], 2) : undefined,
  };
}

/** A `TreeExplorerColumn` as an object literal, which takes one line or several depending on its length. */
function columnOf(field: Field, { fields, label, editable }: ExplorerPlan): string {
  const { name, title, type, format, options } = field;
  const isEditable = editable.includes(field);
  const settings = [
    `field: ${literal(name)}`,
    `title: ${literal(title)}`,
    type !== 'text' && `type: '${type}'`,
    format && `format: ${literal(format)}`,
    options && `options: ${literal(options)}`,
    field === label && field !== fields[0] && 'primary: true',
    isEditable && 'editable: true',
    isEditable && hasRules(field) && `validators: ${validatorsOf(field)}`,
  ];
  return objectOf(settings, 3);
}
