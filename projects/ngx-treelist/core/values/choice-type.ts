import { isBlank } from '../data/field';
import { changedFields, isPlain, sameValue } from '../data/same-value';
import type { ValueType } from './value-type';

/** An option of a column: a value and its label. */
export interface Choice {
  /** The value that is stored in the row. */
  readonly value: unknown;
  /** The text that the user sees. */
  readonly label: string;
}

export interface ChoiceType extends ValueType {
  /** The choice that has this value. `7` and `'7'` are the same. */
  choiceOf(value: unknown): Choice | undefined;
}

const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

function sameContent(a: unknown, b: unknown): boolean {
  return isPlain(a) && isPlain(b) ? !changedFields(a, b).length : sameValue(a, b);
}

/** Values that stand for a label, as in a select. `compareWith` is asked about objects, which a reload replaces. */
export function choiceType(choices: readonly Choice[], compareWith = sameContent): ChoiceType {
  const textOf = (value: unknown): string => (isBlank(value) ? '' : String(value));
  const plain = choices.filter(({ value }) => !isObject(value));
  const byText = new Map(plain.map((choice) => [textOf(choice.value), choice]));
  const byObject = new WeakMap<object, Choice | undefined>();

  const choiceOf = (value: unknown): Choice | undefined => {
    if (!isObject(value)) return byText.get(textOf(value));
    if (!byObject.has(value)) {
      const isIt = (choice: Choice): boolean => isObject(choice.value) && compareWith(choice.value, value);
      byObject.set(value, choices.find(isIt) ?? byText.get(String(value)));
    }
    return byObject.get(value);
  };
  const format = (value: unknown): string =>
    choiceOf(value)?.label ?? (isPlain(value) ? Object.values(value).join(' ') : textOf(value));

  return {
    choiceOf,
    format,
    toInput: format,
    // A filter is JSON, so it names an object by its label.
    filterKeys: (value) => [isObject(value) ? format(value) : String(value)],
    parse(text) {
      const sought = text.trim().toLowerCase();
      const byLabel = choices.find(({ label }) => label.toLowerCase() === sought);
      return (byLabel ?? plain.find(({ value }) => String(value).toLowerCase() === sought))?.value;
    },
  };
}
