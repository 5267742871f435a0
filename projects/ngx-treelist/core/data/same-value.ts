import { isBlank } from './field';

type Fields = Record<string, unknown>;

export function isPlain(value: unknown): value is Fields {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => sameValue(item, b[at]));
  return a === b || (isBlank(a) && isBlank(b));
}

/** The dotted names of the fields in which two versions of a row differ. */
export function changedFields(before: unknown, after: unknown, prefix = ''): string[] {
  return [...new Set([...Object.keys(before as Fields), ...Object.keys(after as Fields)])].flatMap((name) => {
    const [old, value] = [(before as Fields)[name], (after as Fields)[name]];
    if (sameValue(old, value)) return [];
    return isPlain(old) && isPlain(value) ? changedFields(old, value, `${prefix}${name}.`) : [prefix + name];
  });
}
