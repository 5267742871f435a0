import { type Field, idTypeOf, type Value } from './field';

/** The hierarchy of made-up rows. */
export const OUTLINE = [
  { id: 1, parentId: null, place: '1' },
  { id: 2, parentId: 1, place: '1.1' },
  { id: 3, parentId: 2, place: '1.1.1' },
  { id: 4, parentId: 1, place: '1.2' },
  { id: 5, parentId: null, place: '2' },
  { id: 6, parentId: 5, place: '2.1' },
] as const;

export function sampleId(fields: readonly Field[], id: number): string | number {
  return idTypeOf(fields) === 'string' ? `R${id}` : id;
}

export function sampleValues(fields: readonly Field[], tag: string, id: number): Record<string, Value> {
  const valueOf = (field: Field): Value =>
    field.name === 'id' ? sampleId(fields, id) : sampleValue(field, tag, id);
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
}

/** A value that meets the field's rules. `tag` sets texts apart, and `seed` everything else. */
function sampleValue({ type, title, rules, options }: Field, tag: string, seed: number): Value {
  const { min = -Infinity, max = Infinity, minLength = 0, maxLength } = rules;
  const within = (value: number): number => Math.min(max, Math.max(min, value));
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
  const fitted = (text: string): string =>
    text
      .slice(-(maxLength ?? Infinity))
      .trim()
      .padEnd(minLength, '.');
  return {
    text: fitted(`${title} ${tag}`),
    link: fitted(`https://example.com/${seed}`),
    number: within(seed * 10),
    currency: within(seed * 12.5),
    percent: within(seed / 10),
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
