import { currencyOf } from '../build/numbers';
import { isoOfDayNumber } from '../conventions';
import type { Cell, NumberStyle } from './tree-file';
import { readXml, unescapeXml } from './xml';
import type { ZipArchive } from './zip';

export interface CellStyle {
  readonly calendar?: 'date' | 'datetime' | 'time';
  readonly number?: NumberStyle;
  /** The width to which a format such as `00000` pads. */
  readonly digits?: number;
  indent?: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

export async function readStyles(zip: ZipArchive, path: string): Promise<CellStyle[]> {
  const codes = new Map<number, string>();
  const styles: CellStyle[] = [];
  let inCellStyles = false;
  await readXml(zip, path, {
    open(name, attributes) {
      if (name === 'cellXfs') {
        inCellStyles = true;
      } else if (name === 'numFmt') {
        codes.set(Number(attributes()['numFmtId']), unescapeXml(attributes()['formatCode'] ?? ''));
      } else if (inCellStyles && name === 'xf') {
        const id = Number(attributes()['numFmtId']);
        styles.push(styleOf(codes.get(id)?.slice(0, 255) ?? builtInCode(id)));
      } else if (inCellStyles && name === 'alignment') {
        styles[styles.length - 1].indent = Number(attributes()['indent'] ?? 0);
      }
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

/** A code of the same kind as the built-in one. 27-36 and 50-58 are the East Asian dates and times. */
function builtInCode(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(9, 10)) return '0%';
  if (id === 22) return 'd h';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'd' : '';
}

function styleOf(code: string): CellStyle {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  const hasTime = /[hs]/i.test(symbols);
  if (/[dy]/i.test(symbols) || (!hasTime && /m/i.test(symbols))) {
    return { calendar: hasTime ? 'datetime' : 'date' };
  }
  if (hasTime) return { calendar: 'time' };
  if (symbols.includes('%')) return { number: { type: 'percent' } };
  if (/^00+$/.test(code)) return { digits: code.length };
  const currency = /\[\$([A-Z]{3})\b/.exec(code)?.[1] ?? currencyOf(code.replace(/\[\$/g, ''));
  return currency ? { number: { type: 'currency', currency } } : {};
}

/** The value that a number stands for under its format. */
export function styledNumber(value: number, style: CellStyle | undefined, from1904: boolean): Cell {
  if (style?.digits && Number.isInteger(value) && value >= 0) {
    return String(value).padStart(style.digits, '0');
  }
  if (!style?.calendar || value < 0 || value >= LAST_DAY + 1) return value;
  // Spreadsheets count a 29 February 1900, which never was.
  const day = from1904 ? value + DAYS_FROM_1900_TO_1904 : value + Number(value < 60);
  const iso = isoOfDayNumber(day);
  if (style.calendar === 'time') return value < 1 ? iso.slice(11) : value;
  return style.calendar === 'date' && iso.endsWith('T00:00:00') ? iso.slice(0, 10) : iso;
}
