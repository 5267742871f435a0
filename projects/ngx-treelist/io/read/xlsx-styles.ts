import { builtInCode, parseFormat, type NumberFormat } from './number-format';
import { readXml, unescapeXml } from './xml';
import type { ZipArchive } from './zip';

export interface CellStyle {
  readonly format?: NumberFormat;
  indent?: number;
}

export async function readStyles(zip: ZipArchive, path: string): Promise<CellStyle[]> {
  const codes = new Map<number, string>();
  const formats = new Map<number, NumberFormat | undefined>();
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
        if (!formats.has(id)) formats.set(id, parseFormat(codes.get(id)?.slice(0, 255) ?? builtInCode(id)));
        styles.push({ format: formats.get(id) });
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
