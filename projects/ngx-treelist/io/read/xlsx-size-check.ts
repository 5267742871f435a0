import { checkLimit, type ImportLimits } from '../limits';
import { columnOf } from './xlsx-sheet';
import type { ZipArchive } from './zip';

/** Smaller sheets need no check ahead: they are quick to parse, and the parser enforces the limits too. */
const SIZE_WORTH_CHECKING = 1 << 23;
const MAX_ROW_LENGTH = 1 << 20;

/**
 * Refuses large sheets that are plainly past a limit, several times sooner than parsing them would. The counts
 * err on the low side. A sheet's declared size is trusted only to skip the count, since it is often too large.
 */
export async function checkSheetSizes(zip: ZipArchive, paths: string[], limits: ImportLimits): Promise<void> {
  if (paths.reduce((sum, path) => sum + zip.sizeOf(path), 0) < SIZE_WORTH_CHECKING) return;
  if (await declareToFit(zip, paths, limits)) return;
  let [rows, cells] = [0, 0];
  for (const path of paths) {
    let [rest, row] = ['', 0];
    const position = (): { row: number } => ({ row });
    const count = (text: string): void => {
      const pieces = (rest + text).split('</row>');
      rest = pieces.pop()!.slice(-MAX_ROW_LENGTH);
      for (const xml of pieces) {
        const value = Math.max(xml.lastIndexOf('</v>'), xml.lastIndexOf('</is>'));
        // An empty result leaves its cell empty.
        if (value < 0 || xml.startsWith('<v></v>', value - 3)) continue;
        const reference = /^<c r="([A-Z]+)/.exec(xml.slice(xml.lastIndexOf('<c', value), value));
        const width = reference ? columnOf(reference[1]) + 1 : 1;
        checkLimit(limits, 'rows', row++ ? ++rows : rows, position);
        checkLimit(limits, 'cells', (cells += width), position);
      }
    };
    await zip.read(path, count, () => false);
  }
}

async function declareToFit(zip: ZipArchive, paths: string[], limits: ImportLimits): Promise<boolean> {
  let [rows, cells] = [0, 0];
  for (const path of paths) {
    let start = '';
    await zip.read(
      path,
      (text) => (start ||= text),
      () => start !== '',
    );
    const [, letters, last] = /<dimension ref="(?:\w+:)?([A-Z]+)(\d+)"/.exec(start) ?? [];
    if (!last) return false;
    rows += Number(last) - 1;
    cells += Number(last) * (columnOf(letters) + 1);
  }
  return rows <= limits.rows && cells <= limits.cells;
}
