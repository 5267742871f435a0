import { strToU8, zipSync } from 'fflate';
import { flatSource, importTree, type ImportedTree } from '../public-api';

/** The tree as text: `A(B C(D)) E`. */
export function shape(tree: ImportedTree, field = tree.columns.find((column) => column.expandable)!.field) {
  let [text, previous] = ['', 0];
  for (const { item, level } of flatSource(tree).rows) {
    text += `${level > previous ? '(' : `${')'.repeat(previous - level)} `}${item[field]}`;
    previous = level;
  }
  return (text + ')'.repeat(previous)).trim();
}

export const levels = (tree: ImportedTree) => Array.from(flatSource(tree).rows, ({ level }) => level);

export const places = (tree: ImportedTree) =>
  tree.problems.map(({ code, row, column }) => [code, row, column]);

/** Imports these texts as the column `v` of a semicolon file. */
export async function importValues(texts: string[], options = {}) {
  const tree = await importTree(`name;v\n${texts.map((text, at) => `n${at};${text}`).join('\n')}`, options);
  return { ...tree, ...tree.columns[1], values: tree.rows.map((row) => row['v']) };
}

export function xmlRow(cells: (string | number)[], attributes = '') {
  const xml = cells.map((cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row ${attributes}>${xml.join('')}</row>`;
}

/** A minimal workbook from each sheet's row XML. */
export function workbook(sheets: Record<string, string>, { styles = '', strings = '', settings = '' } = {}) {
  const names = Object.keys(sheets);
  const relation = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${kind}" Target="${target}"/>`;
  const parts = {
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${settings}${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, at) => relation(`s${at}`, 'worksheet', `/xl/${at}.xml`)),
      relation('a', 'styles', 'styles.xml'),
      relation('b', 'sharedStrings', 'strings.xml'),
    ].join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A sheet's rows. A pair is a number with its format's code. */
export function formattedBook(rows: (string | number | [number, string])[][], after = '') {
  const codes = [...new Set(rows.flat().flatMap((cell) => (Array.isArray(cell) ? cell[1] : [])))];
  const formats = codes.map(
    (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`,
  );
  const styles = `<numFmts>${formats.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${codes.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs>`;
  const xmlOf = (cell: string | number | [number, string]) =>
    Array.isArray(cell) ? `<c s="${codes.indexOf(cell[1]) + 1}"><v>${cell[0]}</v></c>` : cell;
  return workbook({ S: rows.map((row) => xmlRow(row.map(xmlOf))).join('') + after }, { styles });
}

export const valuesOf = (tree: ImportedTree, field: string) => tree.rows.map((row) => row[field]);

/** How many rows, roots and levels there are. */
export const facts = (tree: ImportedTree) => ({
  rows: tree.rows.length,
  roots: levels(tree).filter((level) => level === 0).length,
  depth: Math.max(...levels(tree)) + 1,
});
