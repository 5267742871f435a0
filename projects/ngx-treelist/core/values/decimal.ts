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
