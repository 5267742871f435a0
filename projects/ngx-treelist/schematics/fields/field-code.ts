import { literal } from '../code';
import { type Field, FIELD_TYPES, type FieldType, type Value } from './field';

const COMMENTS: Partial<Record<FieldType, string>> = {
  date: 'ISO text, such as 2026-03-31.',
  datetime: 'ISO text, such as 2026-03-31T14:30.',
  time: 'Such as 14:30.',
  percent: 'A fraction: 0.25 is 25%.',
};

/** A property of a generated interface. */
interface Property {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly comment: string | undefined;
}

/** The type also covers a file's `values`, which may leave a required field empty or have text among numbers. */
export function propertyOf({ name, type, rules, options }: Field, values: readonly Value[] = []): Property {
  const found = values.map((value) => (value === null ? 'null' : typeof value));
  const types = new Set(options?.map((option) => literal(option)) ?? [FIELD_TYPES[type], ...found]);
  if (types.delete('null') || !rules.required) types.add('null');
  return { name, type: [...types].join(' | '), isOptional: !rules.required, comment: COMMENTS[type] };
}

/** The field's validators as an array literal. */
export function validatorsOf({ rules }: Field): string {
  const validators = Object.entries(rules).map(
    ([rule, value]) => `Validators.${rule}${value === true ? '' : `(${value})`}`,
  );
  return `[${validators.join(', ')}]`;
}
