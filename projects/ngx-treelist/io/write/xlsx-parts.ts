import { escapeWorkbookText } from './markup';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const SHEET_PATH = 'xl/worksheets/sheet1.xml';
export const STYLES_PATH = 'xl/styles.xml';

export function rootTag(name: string, namespace = `${SCHEMAS}/spreadsheetml/2006/main`): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${name} xmlns="${namespace}">`;
}

/** The parts that say "this is a workbook of one sheet", by path. */
export function packageParts(sheetName: string): Record<string, string> {
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  return {
    '[Content_Types].xml':
      rootTag('Types', `${SCHEMAS}/package/2006/content-types`) +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      override('xl/workbook.xml', 'sheet.main') +
      override(SHEET_PATH, 'worksheet') +
      `${override(STYLES_PATH, 'styles')}</Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml':
      `${rootTag('workbook')}<bookViews><workbookView/></bookViews><sheets>` +
      `<sheet xmlns:r="${RELATIONS}" name="${escapeWorkbookText(legalSheetName(sheetName))}" sheetId="1" r:id="rId1"/>` +
      '</sheets></workbook>',
  };
}

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([kind, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`,
  );
  return `${rootTag('Relationships', `${SCHEMAS}/package/2006/relationships`)}${items.join('')}</Relationships>`;
}

function legalSheetName(name: string): string {
  const legal = name.replace(/[\\/?*[\]:\p{Cc}]/gu, ' ').slice(0, 31);
  return legal.replace(/^['\s]+|['\s]+$/g, '') || 'Sheet1';
}
