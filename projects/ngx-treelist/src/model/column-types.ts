import { booleanType, dateType, numberType, textType, ValueType } from 'ngx-treelist/core';
import { usageError } from '../shared/input-checks';

/** The built-in editors. */
export type TreeListEditorKind =
  'text' | 'textarea' | 'number' | 'checkbox' | 'switch' | 'date' | 'datetime' | 'time' | 'select';

/** The kinds of value that a column can show. */
export type TreeListColumnType =
  | 'text'
  | 'number'
  | 'currency'
  | 'percent'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'time'
  | 'link'
  | 'image'
  | 'imageLink';

/** Each type's editor and its width in pixels. Only the types with a share grow into free space. */
export const COLUMN_TYPES = {
  text: { editor: 'text', width: 140, flex: 1 },
  number: { editor: 'number', width: 120, flex: 0 },
  currency: { editor: 'number', width: 140, flex: 0 },
  percent: { editor: 'number', width: 110, flex: 0 },
  boolean: { editor: 'checkbox', width: 100, flex: 0 },
  date: { editor: 'date', width: 140, flex: 0 },
  datetime: { editor: 'datetime', width: 200, flex: 0 },
  time: { editor: 'time', width: 130, flex: 0 },
  link: { editor: 'text', width: 140, flex: 1 },
  image: { editor: 'text', width: 80, flex: 0 },
  imageLink: { editor: 'text', width: 80, flex: 0 },
} as const satisfies Record<TreeListColumnType, { editor: TreeListEditorKind; width: number; flex: number }>;

/** The `Intl` options of a number or a date column. */
export type TreeListFormatOptions = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export function valueTypeOf(
  type: TreeListColumnType,
  locale: string,
  options: TreeListFormatOptions | undefined,
  words: { yes: string; no: string },
): ValueType {
  switch (type) {
    case 'number':
      return numberType(locale, options as Intl.NumberFormatOptions);
    case 'percent':
      return numberType(locale, { style: type, maximumFractionDigits: 2, ...options });
    case 'currency':
      if (!options || !('currency' in options)) {
        throw usageError(
          `A column of type "currency" needs its currency: set [format]="{ currency: 'EUR' }".`,
        );
      }
      return numberType(locale, { style: type, ...options });
    case 'date':
    case 'datetime':
    case 'time':
      return dateType(locale, type, options as Intl.DateTimeFormatOptions);
    case 'boolean':
      return booleanType(words.yes, words.no);
    default:
      return textType;
  }
}
