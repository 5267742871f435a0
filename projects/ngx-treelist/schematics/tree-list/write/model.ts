import { code, propertyName } from '../../code';
import { type Field, hasRules, type Value } from '../../fields/field';
import { propertyOf, validatorsOf } from '../../fields/field-code';
import type { ListPlan } from '../list-plan';
import { namesOf } from './names';

export function modelSource(plan: ListPlan): string {
  const { fields, idField, idType, shape, linkField } = plan;
  const { row } = namesOf(plan);
  const valuesOf = ({ name }: Field): Value[] => plan.samples.map(({ values }) => values[name]);
  const link = propertyName(linkField);
  const links = {
    flat: ['/** Null at the top level. */', `${link}: ${idType} | null;`],
    nested: [`${link}?: ${row}[];`],
    path: ['/** The names from the top level down to this row, with / between. */', `${link}: string;`],
  };
  return code`
    export interface ${row} {
      ${propertyName(idField)}: ${idType};
      ${shape !== 'nested' && links[shape]}
      ${fields.filter(({ name }) => name !== idField).map((field) => propertyOf(field, valuesOf(field)))}
      ${shape === 'nested' && links[shape]}
    }`;
}

export function validatorsSource(plan: ListPlan): string {
  const { row, validators } = namesOf(plan);
  return code`
    import { ValidatorFn, Validators } from '@angular/forms';
    import { ${row} } from './${plan.stem}-row';

    export const ${validators} = {
      ${plan.fields.filter(hasRules).map((field) => `${propertyName(field.name)}: ${validatorsOf(field)},`)}
    } satisfies Partial<Record<keyof ${row}, ValidatorFn[]>>;`;
}
