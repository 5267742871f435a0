import type { Untyped } from './column-templates';

/** The types of value that `TreeListField` does not look into for nested fields. */
export type TreeListLeafValue =
  string | number | bigint | boolean | symbol | Date | readonly unknown[] | ((...args: never) => unknown);

/** The names of a row type's fields, with dotted ones up to four levels deep. For an untyped row, any text. */
export type TreeListField<T, Above extends unknown[] = []> = unknown extends T
  ? string
  : Above['length'] extends 4
    ? never
    : T extends TreeListLeafValue | null | undefined
      ? never
      : { [K in keyof T & string]: K | `${K}.${TreeListField<T[K], [...Above, K]>}` }[keyof T & string];

/** The type of a field, which may be dotted. */
export type TreeListFieldValue<T, F extends string> = T extends null | undefined
  ? never
  : F extends keyof T
    ? T[F]
    : F extends `${infer Name extends keyof T & string}.${infer Rest}`
      ? TreeListFieldValue<T[Name], Rest>
      : never;

/** The new values of an update, by field. A field that the user can empty should allow `null` in the row type. */
export type TreeListChanges<T> = unknown extends T
  ? Readonly<Record<string, Untyped>>
  : { readonly [F in TreeListField<T>]?: TreeListFieldValue<T, F> };
