import { idTypeOf, labelOf } from '../fields/field';
import { fieldError, parseFields } from '../fields/parse-fields';
import { SAMPLE_TREE, sampleId, sampleValues } from '../fields/samples';
import { type DataShape, LINKS, type RowPlan } from './list-plan';

/** Reads `--fields`, and makes up rows to suit. */
export function rowsFromFields(text: string, shape: DataShape): RowPlan {
  const fields = parseFields(text);
  const linkField = LINKS[shape].field;
  if (fields.some(({ name }) => name === linkField)) {
    throw fieldError(linkField, `holds the hierarchy of ${shape} data, and is added for you`);
  }
  const samples = SAMPLE_TREE.map(({ id, parentId, outline }) => ({
    id: sampleId(fields, id),
    parentId: parentId && sampleId(fields, parentId),
    values: sampleValues(fields, outline, id),
  }));
  return {
    fields,
    label: labelOf(fields),
    idField: 'id',
    idType: idTypeOf(fields),
    shape,
    linkField,
    samples,
  };
}
