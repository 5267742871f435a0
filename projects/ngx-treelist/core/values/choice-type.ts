import type { ValueType } from './value-type';

/** A value that a column offers, and the text that stands for it. */
export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

/** Values that stand for a label, as in a select. */
export function choiceType(choices: readonly Choice[]): ValueType {
  const labels = new Map(choices.map(({ value, label }) => [String(value), label]));
  const format = (value: unknown): string => labels.get(String(value)) ?? String(value);
  return {
    format,
    toInput: format,
    parse(text) {
      const sought = text.trim().toLowerCase();
      const byLabel = choices.find(({ label }) => label.toLowerCase() === sought);
      return (byLabel ?? choices.find(({ value }) => String(value).toLowerCase() === sought))?.value;
    },
  };
}
