export function usageError(message: string): Error {
  return new Error(`ngx-treelist: ${message}`);
}

/** An input transform that refuses any value but the listed ones. */
export function oneOf<V extends string>(name: string, allowed: readonly V[]): (value: V) => V {
  return (value) => {
    if (allowed.includes(value)) return value;
    throw usageError(`"${name}" cannot be "${value}". Use one of: ${allowed.join(', ')}.`);
  };
}

export function positiveNumber(
  name: string,
): (value: number | string | null | undefined) => number | undefined {
  return (value) => {
    if (value == null) return undefined;
    const number = Number(typeof value === 'string' ? value.replace(/px$/, '') : value);
    if (number > 0 && number < Infinity) return number;
    throw usageError(`"${name}" cannot be "${value}". Use a number above zero.`);
  };
}
