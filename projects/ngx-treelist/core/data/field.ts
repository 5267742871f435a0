import { propertyReader } from './field-lanes';

type Fields = Record<string, unknown>;

function readOne(source: unknown, name: string): unknown {
  if (source == null) return undefined;
  // Names such as `constructor` are fields only where the row itself has them.
  if (name in Object.prototype && !Object.hasOwn(source, name)) return undefined;
  return (source as Fields)[name];
}

/** A reader for a field, which may be dotted. A property named with the dots wins over the nested one. */
export function fieldReader(field: string): (row: unknown) => unknown {
  const names = field.split('.');
  if (names.length === 1 && !(field in Object.prototype)) return propertyReader(field);
  return (row) => readOne(row, field) ?? names.reduce(readOne, row);
}

export function readField(row: unknown, field: string): unknown {
  return readOne(row, field) ?? field.split('.').reduce(readOne, row);
}

/** A shallow, writable copy of the same class. */
export function copyRow<T>(row: T): T {
  if (Array.isArray(row)) return row.slice() as T;
  const prototype = Object.getPrototypeOf(row);
  if (prototype === Object.prototype) return { ...row };
  const descriptors = Object.getOwnPropertyDescriptors(row) as PropertyDescriptorMap;
  for (const name of Reflect.ownKeys(descriptors)) {
    descriptors[name].configurable = true;
    if ('value' in descriptors[name]) descriptors[name].writable = true;
  }
  return Object.create(prototype, descriptors);
}

function writeOne(target: object, name: string, value: unknown): void {
  if (name !== '__proto__' && Reflect.set(target, name, value)) return;
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** A copy of the row with one field set. Objects along a dotted field are copied too. */
export function withField<T>(row: T, field: string, value: unknown): T {
  const copy = copyRow(row);
  const names = Object.hasOwn(row as object, field) ? [field] : field.split('.');
  let target = copy as object;
  for (const name of names.slice(0, -1)) {
    const inner = readOne(target, name);
    const innerCopy = inner && typeof inner === 'object' ? copyRow(inner) : {};
    writeOne(target, name, innerCopy);
    target = innerCopy;
  }
  writeOne(target, names.at(-1)!, value);
  return copy;
}

export function withFields<T>(row: T, values: Readonly<Fields>): T {
  return Object.entries(values).reduce((copy, [field, value]) => withField(copy, field, value), copyRow(row));
}

export function readFields(row: unknown, fields: Iterable<string>): Fields {
  return Object.fromEntries(Array.from(fields, (field) => [field, readField(row, field)]));
}

export function isBlank(value: unknown): value is null | undefined | '' {
  return value == null || value === '' || Number.isNaN(value);
}
