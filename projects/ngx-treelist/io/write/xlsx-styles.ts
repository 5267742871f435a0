import type { ExportColumn } from './export-source';
import { escapeMarkup } from './markup';
import { rootTag } from './xlsx-parts';

/** Built-in number formats. The two for dates follow the reader's regional settings. */
export const BUILT_IN = { general: 0, date: 14, time: 21, datetime: 22, text: 49 };
export const HEADER_STYLE = 1;

const FIRST_CUSTOM_FORMAT = 164;
const DEEPEST_INDENT = 250;

/** Hands out a style number for each mix of format and indent in use. */
export class StyleTable {
  private readonly codes: string[] = [];
  private readonly indexes = new Map<number, number>();
  private readonly styles = [
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    '<xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>',
  ];

  numberFormat<T>(column: ExportColumn<T>): number {
    const code = numberCode(column.type, column.format as Intl.NumberFormatOptions | undefined);
    if (!code) return BUILT_IN.general;
    if (!this.codes.includes(code)) this.codes.push(code);
    return FIRST_CUSTOM_FORMAT + this.codes.indexOf(code);
  }

  style(format: number, depth: number): number {
    const indent = Math.min(depth, DEEPEST_INDENT);
    const key = format * 256 + indent;
    if (key && !this.indexes.has(key)) {
      const start = `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"`;
      const end = indent
        ? ` applyAlignment="1"><alignment horizontal="left" indent="${indent}"/></xf>`
        : '/>';
      this.indexes.set(key, this.styles.push(start + end) - 1);
    }
    return this.indexes.get(key) ?? 0;
  }

  toXml(): string {
    const list = (name: string, items: string[]): string =>
      items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
    const font = '<sz val="11"/><name val="Calibri"/>';
    return [
      rootTag('styleSheet'),
      list(
        'numFmts',
        this.codes.map(
          (code, index) =>
            `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeMarkup(code)}"/>`,
        ),
      ),
      list('fonts', [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
      list('fills', [
        '<fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill>',
        '<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF1"/></patternFill></fill>',
      ]),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}

/** The spreadsheet format closest to what `Intl.NumberFormat` shows with these options. */
function numberCode(type: string | undefined, format: Intl.NumberFormatOptions = {}): string | undefined {
  const style = format.style ?? type;
  const currency = style === 'currency' ? format.currency : undefined;
  const hasDigits = (format.minimumFractionDigits ?? format.maximumFractionDigits) !== undefined;
  if (style !== 'currency' && style !== 'percent' && !hasDigits) return undefined;
  const intl = new Intl.NumberFormat('en', {
    ...format,
    style: style === 'percent' ? style : currency ? 'currency' : 'decimal',
  });
  const { minimumFractionDigits: least = 0, maximumFractionDigits: most = 0 } = intl.resolvedOptions();
  // With only optional decimals, a spreadsheet would show "5." for a whole number.
  const fixed = style === 'currency' && !currency && !hasDigits ? 2 : least || Math.min(most, 1);
  const decimals = fixed ? `.${'0'.repeat(fixed).padEnd(most, '#')}` : '';
  const digits = (format.useGrouping === false ? '0' : '#,##0') + decimals;
  if (style === 'percent') return `${digits}%`;
  if (!currency) return digits;
  const symbol = intl.formatToParts(0).find((part) => part.type === 'currency')!.value;
  return symbol.length === 1 ? `"${symbol}"${digits}` : `[$${currency.toUpperCase()}]\\ ${digits}`;
}
