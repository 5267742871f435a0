// Files that pass a default limit only near their end.
import { strToU8, zipSync } from 'fflate';

const header = Array.from({ length: 1001 }, (_, at) => `c${at}`).join();

function workbook(rows) {
  const link = (kind, target) =>
    `<Relationships><Relationship Id="a" Type="x/${kind}" Target="${target}"/></Relationships>`;
  return zipSync({
    '_rels/.rels': strToU8(link('officeDocument', 'book.xml')),
    '_rels/book.xml.rels': strToU8(link('worksheet', 'sheet.xml')),
    'book.xml': strToU8('<workbook><sheet name="S" r:id="a"/></workbook>'),
    'sheet.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  });
}

export const OVERSIZED = {
  'CSV, cells': () => `${header}\n${`a${','.repeat(1000)}\n`.repeat(101_000)}`,
  'CSV, rows': () => `я${'abcdefgh,'.repeat(9)}x\n`.repeat(2_100_000),
  'JSON, rows': () => `[${`{"a":"${'x'.repeat(50)}","b":1,"c":2,"d":3},\n`.repeat(2_100_000)}{}]`,
  'XLSX, cells': () => workbook('<row><c r="ALM1"><v>1</v></c></row>'.repeat(101_000)),
  'XLSX, rows': () => workbook(`<row>${'<c><v>1</v></c>'.repeat(5)}</row>`.repeat(2_100_000)),
};
