/**
 * A number's digits with no exponent and no padding, times ten to the power of `places`; undefined if it is no number.
 * Working on text keeps every digit, and makes 0.07 into 7 and not 7.000000000000001.
 */
export function decimalText(value: unknown, places = 0): string | undefined {
  const [, sign, whole, fraction, exponent = 0] =
    /^(?:\+|(-))?(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(String(value).trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const point = whole.length + +exponent + places;
  const zeros = Math.max(0, 1 - point);
  const digits = ('0'.repeat(zeros) + whole + (fraction ?? '')).padEnd(point + zeros, '0');
  const text = `${digits.slice(0, point + zeros)}.${digits.slice(point + zeros)}`.replace(
    /^0+(?=\d)|\.?0*$/g,
    '',
  );
  return sign && text !== '0' ? sign + text : text;
}

/** So many decimal places are compared where two numbers round to the same double. */
const PLACES = 60;

/** How much a bigint or long numeric text exceeds the nearest double, scaled by `PLACES`. 0 for other values. */
export function roundingErrorOf(value: unknown): number {
  const isLong = typeof value === 'bigint' || (typeof value === 'string' && value.length > 15);
  if (!isLong) return 0;
  const [exact, near] = [value, Number(value)].map((number) => decimalText(number, PLACES)?.split('.')[0]);
  return exact && near ? Number(BigInt(exact) - BigInt(near)) : 0;
}
