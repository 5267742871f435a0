import { titleOf } from '../code';
import { optionError } from '../option-error';
import { type Field, FIELD_TYPES, type FieldRules, type FieldType } from './field';

const NUMERIC: readonly FieldType[] = ['number', 'currency', 'percent'];

/** The types that each rule suits. */
const RULES: Record<string, readonly FieldType[]> = {
  required: Object.keys(FIELD_TYPES) as FieldType[],
  email: ['text'],
  min: NUMERIC,
  max: NUMERIC,
  minLength: ['text', 'link'],
  maxLength: ['text', 'link'],
  options: ['text'],
  currency: ['currency'],
};

/** Reads `name:text:required,hired:date`. */
export function parseFields(text: string): Field[] {
  const fields = text
    .split(',')
    .filter((part) => part.trim())
    .map(parseField);
  if (!fields.some(({ name }) => name !== 'id')) {
    throw optionError('fields', 'give at least one besides id, such as name:text:required.');
  }
  const repeated = fields.find(({ name }, at) => fields.findIndex((other) => other.name === name) < at);
  if (repeated) throw fieldError(repeated.name, 'is given twice');
  return fields;
}

function parseField(text: string): Field {
  const [name, ...words] = text.split(':').map((word) => word.trim());
  if (!/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name) || name in Object.prototype) {
    throw fieldError(name, 'cannot be a name. Use letters, digits and _, starting with a letter');
  }
  const type = Object.hasOwn(FIELD_TYPES, words[0]) ? (words.shift() as FieldType) : undefined;
  const settings = new Map(
    words.map((word, at) => {
      const [rule, ...value] = word.split('=');
      checkRule(name, type ?? 'text', rule, !type && at === 0);
      return [rule, value.join('=')];
    }),
  );

  const field = {
    name,
    title: titleOf(name),
    type: type ?? 'text',
    rules: parseRules(name, settings),
    options: parseOptions(name, settings),
    format: type === 'currency' ? { currency: parseCurrency(name, settings.get('currency')) } : undefined,
  };
  if (name !== 'id') return field;
  if (!['text', 'number'].includes(field.type) || [...settings.keys()].some((rule) => rule !== 'required')) {
    throw fieldError(name, 'is the key of a row. Give it as id:number or id:text');
  }
  return { ...field, rules: field.type === 'text' ? { required: true } : {} };
}

function checkRule(name: string, type: FieldType, rule: string, mayBeType: boolean): void {
  if (Object.hasOwn(RULES, rule)) {
    if (RULES[rule].includes(type)) return;
    throw fieldError(name, `is ${type}, and ${rule} is only for ${RULES[rule].join(', ')}`);
  }
  const [kind, known] = mayBeType ? ['type', FIELD_TYPES] : ['rule', RULES];
  throw fieldError(name, `has the unknown ${kind} "${rule}". Use one of ${Object.keys(known).join(', ')}`);
}

function parseRules(name: string, settings: Map<string, string>): FieldRules {
  const rules: FieldRules = {};
  for (const rule of ['required', 'email'] as const) {
    if (settings.get(rule)) throw fieldError(name, `has a value for ${rule}, which takes none`);
    if (settings.has(rule)) rules[rule] = true;
  }
  for (const [low, high, pattern] of [
    ['min', 'max', /^-?\d{1,15}(\.\d+)?$/],
    ['minLength', 'maxLength', /^[1-9]\d{0,5}$/],
  ] as const) {
    for (const rule of [low, high].filter((rule) => settings.has(rule))) {
      if (!pattern.test(settings.get(rule)!))
        throw fieldError(name, `needs a number for ${rule}, as in ${rule}=3`);
      rules[rule] = Number(settings.get(rule));
    }
    if (rules[low]! > rules[high]!) throw fieldError(name, `has a ${low} above its ${high}`);
  }
  return rules;
}

function parseOptions(name: string, settings: Map<string, string>): string[] | undefined {
  const options = settings.get('options')?.split('|');
  if (options?.some((option) => !option.trim()))
    throw fieldError(name, 'needs options such as options=S|M|L');
  return options && [...new Set(options.map((option) => option.trim()))];
}

function parseCurrency(name: string, currency = 'USD'): string {
  if (/^[a-z]{3}$/i.test(currency)) return currency.toUpperCase();
  throw fieldError(name, 'needs a currency of three letters, as in currency=EUR');
}

export function fieldError(name: string, problem: string): Error {
  return optionError('fields', `"${name}" ${problem}.`);
}
