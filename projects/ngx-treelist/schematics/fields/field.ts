export type Value = string | number | boolean | null;

/** The column types that a field can have, each with the type of its values. */
export const FIELD_TYPES = {
  text: 'string',
  number: 'number',
  currency: 'number',
  percent: 'number',
  boolean: 'boolean',
  date: 'string',
  datetime: 'string',
  time: 'string',
  link: 'string',
} as const;

export type FieldType = keyof typeof FIELD_TYPES;

/** Validation rules, named like the members of Angular's `Validators`. */
export interface FieldRules {
  required?: true;
  email?: true;
  min?: number;
  max?: number;
  minLength?: number;
  maxLength?: number;
}

export interface Field {
  readonly name: string;
  readonly title: string;
  readonly type: FieldType;
  readonly rules: Readonly<FieldRules>;
  readonly options?: readonly string[];
  readonly format?: Intl.NumberFormatOptions;
}

export function hasRules({ rules }: Field): boolean {
  return Object.keys(rules).length > 0;
}

/** Whether the field takes any text, and shows it unchanged. */
export function isFreeText({ type, options }: Field): boolean {
  return type === 'text' && !options;
}

/** The field that names a row. */
export function labelOf(fields: readonly Field[]): Field {
  return fields.find((field) => field.name !== 'id' && isFreeText(field)) ?? fields[0];
}

export function idTypeOf(fields: readonly Field[]): 'number' | 'string' {
  return fields.some(({ name, type }) => name === 'id' && type === 'text') ? 'string' : 'number';
}
