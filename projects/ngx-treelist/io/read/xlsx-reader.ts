import { fileError } from '../errors';
import type { ReadContext, ReadSheet } from './tree-file';
import { SheetReader, type Workbook } from './xlsx-sheet';
import { checkSheetSizes } from './xlsx-size-check';
import { readStyles } from './xlsx-styles';
import { readXml, RichText, unescapeXml, type Attributes } from './xml';
import { ZipArchive } from './zip';

interface Part {
  readonly id: string;
  readonly kind: string;
  readonly path: string;
}

export async function readXlsx(bytes: Uint8Array, context: ReadContext): Promise<ReadSheet[]> {
  const zip = new ZipArchive(bytes, context);
  const pathOf = (parts: Part[], kind: string): string | undefined =>
    parts.find((part) => part.kind === kind)?.path;
  const bookPath = pathOf(await readParts(zip, ''), 'officeDocument');
  if (!bookPath?.endsWith('.xml')) throw fileError('unreadable', 'notAWorkbook');

  const listed: Attributes[] = [];
  let from1904 = false;
  await readXml(zip, bookPath, {
    open(name, attributes) {
      if (name === 'sheet') listed.push(attributes());
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes()['date1904'] ?? '');
    },
  });
  const parts = await readParts(zip, bookPath);
  const worksheets = new Map(
    parts.filter(({ kind }) => kind === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const listedSheets = listed.flatMap((attributes) => {
    const path = worksheets.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '');
    return path ? { path, attributes } : [];
  });
  await checkSheetSizes(
    zip,
    listedSheets.map(({ path }) => path),
    context.limits,
  );

  const [stringsPath, stylesPath] = [pathOf(parts, 'sharedStrings'), pathOf(parts, 'styles')];
  const workbook: Workbook = {
    strings: stringsPath && zip.has(stringsPath) ? await readStrings(zip, stringsPath) : [],
    styles: stylesPath && zip.has(stylesPath) ? await readStyles(zip, stylesPath) : [],
    from1904,
    limits: context.limits,
    used: { rows: 0, cells: 0 },
  };

  const read: [SheetReader, Attributes][] = [];
  for (const { path, attributes } of listedSheets) {
    const reader = new SheetReader(workbook);
    await readXml(zip, path, reader);
    reader.end();
    read.push([reader, attributes]);
  }
  if (!read.length) throw fileError('unreadable', 'notAWorkbook');
  // Only now is the workbook known to be within its limits, and worth the memory.
  const sheets: ReadSheet[] = [];
  for (const [reader, { name = '', state = '' }] of read) {
    sheets.push(await reader.toSheet(unescapeXml(name), /hidden/i.test(state), context.task));
  }
  return sheets;
}

/** The parts that `owner` refers to; with no owner, those of the package. */
async function readParts(zip: ZipArchive, owner: string): Promise<Part[]> {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
  const listPath = `${folder}_rels/${owner.slice(folder.length)}.rels`;
  const parts: Part[] = [];
  if (!zip.has(listPath)) return parts;
  await readXml(zip, listPath, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      const path = Target.startsWith('/') ? Target.slice(1) : folder + Target.replace(/^\.\//, '');
      parts.push({ id: Id, kind: Type.slice(Type.lastIndexOf('/') + 1), path: unescapeXml(path) });
    },
  });
  return parts;
}

async function readStrings(zip: ZipArchive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const current = new RichText();
  await readXml(zip, path, {
    open: (name) => current.open(name),
    close: (name, text) => (name === 'si' ? strings.push(current.take()) : current.close(name, text)),
  });
  return strings;
}
