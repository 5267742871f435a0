import { arrayOf, literal, propertyName } from '../code';
import { type Field, FIELD_TYPES, type FieldType, type Value } from './field';

const NOTES: Partial<Record<FieldType, string>> = {
  date: 'ISO text, such as 2026-03-31.',
  datetime: 'ISO text, such as 2026-03-31T14:30.',
  time: 'Such as 14:30.',
  percent: 'A fraction: 0.25 is 25%.',
};

/** The field in an interface. A file's `values` may leave a required field empty, or have text among numbers. */
export function propertyOf(
  { name, type, rules, options }: Field,
  values: readonly Value[] = [],
): (string | false)[] {
  const found = values.map((value) => (value === null ? 'null' : typeof value));
  const types = new Set(options?.map((option) => literal(option)) ?? [FIELD_TYPES[type], ...found]);
  if (types.delete('null') || !rules.required) types.add('null');
  return [
    type in NOTES && `/** ${NOTES[type]} */`,
    `${propertyName(name)}${rules.required ? '' : '?'}: ${[...types].join(' | ')};`,
  ];
}

export function validatorsOf({ rules }: Field): string {
  return arrayOf(
    Object.entries(rules).map(([rule, value]) => `Validators.${rule}${value === true ? '' : `(${value})`}`),
  );
}
