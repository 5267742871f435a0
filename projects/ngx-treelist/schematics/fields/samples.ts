import { type Field, idTypeOf, type Value } from './field';

/** The hierarchy of made-up rows. */
export const SAMPLE_TREE = [
  { id: 1, parentId: null, outline: '1' },
  { id: 2, parentId: 1, outline: '1.1' },
  { id: 3, parentId: 2, outline: '1.1.1' },
  { id: 4, parentId: 1, outline: '1.2' },
  { id: 5, parentId: null, outline: '2' },
  { id: 6, parentId: 5, outline: '2.1' },
] as const;

export function sampleId(fields: readonly Field[], id: number): string | number {
  return idTypeOf(fields) === 'string' ? `R${id}` : id;
}

export function sampleValues(fields: readonly Field[], suffix: string, id: number): Record<string, Value> {
  const valueOf = (field: Field): Value =>
    field.name === 'id' ? sampleId(fields, id) : sampleValue(field, suffix, id);
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
}

/** A value that meets the field's rules. Texts end in `suffix`, and all other values are derived from `seed`. */
function sampleValue({ type, title, rules, options }: Field, suffix: string, seed: number): Value {
  const { min = -Infinity, max = Infinity, minLength = 0, maxLength } = rules;
  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  const day = `2026-${twoDigits((seed % 12) + 1)}-${twoDigits(((seed * 5) % 28) + 1)}`;
  const time = `${twoDigits(8 + (seed % 10))}:30`;
  if (options) return options[seed % options.length];
  if (rules.email) {
    const ending = (maxLength ?? Infinity) < 20 ? '@a.b' : '@example.com';
    const length = (maxLength ?? Infinity) - ending.length;
    return (
      `${seed}.user`
        .slice(0, length)
        .replace(/\.$/, '_')
        .padEnd(minLength - ending.length, 'x') + ending
    );
  }
  const fitLength = (text: string): string =>
    text
      .slice(-(maxLength ?? Infinity))
      .trim()
      .padEnd(minLength, '.');
  return {
    text: fitLength(`${title} ${suffix}`),
    link: fitLength(`https://example.com/${seed}`),
    number: clamp(seed * 10),
    currency: clamp(seed * 12.5),
    percent: clamp(seed / 10),
    boolean: seed % 2 === 1,
    date: day,
    datetime: `${day}T${time}`,
    time,
  }[type];
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

/** A sample as a user enters it, for a spec. */
export function typedSample(field: Field, seed: number): string | boolean {
  const value = sampleValue(field, String(seed), seed);
  if (field.type === 'percent') return `${Number((Number(value) * 100).toPrecision(12))}%`;
  return typeof value === 'boolean' ? value : String(value);
}
