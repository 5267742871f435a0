import { sameValue } from '../../editing/edit-form';

type Fields = Record<string, unknown>;

function isPlain(value: unknown): value is Fields {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}

/** The dotted names of the fields in which two versions of a row differ. */
export function changedFields(before: Fields, after: Fields, prefix = ''): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((name) => {
    const [old, value] = [before[name], after[name]];
    if (sameValue(old, value)) return [];
    return isPlain(old) && isPlain(value) ? changedFields(old, value, `${prefix}${name}.`) : [prefix + name];
  });
}
