import { isBlank } from './field';

type Fields = Record<string, unknown>;

function isPlain(value: unknown): value is Fields {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => sameValue(item, b[at]));
  return a === b || (isBlank(a) && isBlank(b));
}

/** The dotted names of the fields in which two versions of a row differ. */
export function changedFields(before: Fields, after: Fields, prefix = ''): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((name) => {
    const [old, value] = [before[name], after[name]];
    if (sameValue(old, value)) return [];
    return isPlain(old) && isPlain(value) ? changedFields(old, value, `${prefix}${name}.`) : [prefix + name];
  });
}
