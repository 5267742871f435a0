import type { TreeListImportResult } from 'ngx-treelist/files';
import { generateParts } from '../../data/parts';

export type OpenFile = Pick<
  TreeListImportResult,
  'fileName' | 'rows' | 'idField' | 'parentIdField' | 'columns'
>;

/** What the page shows until a file is opened. */
export function partsList(): OpenFile {
  return {
    fileName: 'Example parts',
    rows: generateParts(60).map((part) => ({ ...part })),
    idField: 'id',
    parentIdField: 'parentId',
    columns: [
      { key: 'name', field: 'name', title: 'Name', type: 'text', expandable: true },
      { key: 'quantity', field: 'quantity', title: 'Quantity', type: 'number' },
      { key: 'price', field: 'price', title: 'Price', type: 'currency', format: { currency: 'USD' } },
      { key: 'due', field: 'due', title: 'Due', type: 'date' },
      { key: 'inspected', field: 'inspected', title: 'Inspected', type: 'boolean' },
    ],
  };
}

/** Made up, with a title, semicolons, decimal commas, leading zeros, unclear dates, a bad value and an orphan. */
const RENOVATION = `Café renovation: budget, second draft

WBS;Task;Account;Cost;Start;Approved
1;Planning;0100;;02/03/2026;yes
1.1;Survey;0110;1.250,00 €;02/03/2026;yes
1.2;Drawings;0120;4.800,00 €;09/03/2026;yes
1.3;Permits;0130;960,50 €;01/04/2026;yes
2;Building work;0200;;04/05/2026;yes
2.1;Strip out;0210;3.400,00 €;04/05/2026;yes
2.2;Services;0220;;11/05/2026;yes
2.2.1;Wiring;0221;7.150,00 €;11/05/2026;yes
2.2.2;Plumbing;0222;5.920,75 €;12/05/2026;yes
2.2.3;Ventilation;0223;ask supplier;01/06/2026;no
2.3;Floors;0230;6.300,00 €;08/06/2026;no
3;Fitting out;0300;;01/07/2026;no
3.1;Counter;0310;8.750,00 €;01/07/2026;no
3.2;Kitchen;0320;;06/07/2026;no
3.2.1;Oven;0321;4.199,00 €;06/07/2026;no
3.2.2;Espresso machine;0322;9.480,00 €;07/07/2026;yes
3.3;Tables and chairs;0330;5.600,00 €;10/07/2026;no
4.1;Opening party;0410;1.500,00 €;01/08/2026;no
`;

export function messySample(): File {
  return new File([RENOVATION], 'Café renovation.csv');
}

/** Made up, with codes that extend one another, a range, references, a note, and a second way to group it. */
const CATALOGUE = `Code;Description;Department;Replaces;Price
11;Tools;Hardware;;
111;Hand tools;Hardware;;
1111;Hammers;Hardware;1.9;18,90
1112;Saws;Hardware;1.10;24,50
112;Power tools;Electrical;;
1121;Drills;Electrical;2.1;129,00
31-33;Finishes;Decorating;;
311;Paint;Decorating;;
3111;Crème matt;Decorating;3.1;32,00
321;Wallpaper;Decorating;;
331;Lighting;Electrical;;
3311;Pendant lamps;Electrical;4.2;74,00

Source: the spring price list
`;

/** Saved in Windows-1252, which its one accented letter does not prove. */
export function oldCatalogue(): File {
  return new File([Uint8Array.from(CATALOGUE, (letter) => letter.charCodeAt(0))], 'Old catalogue.csv');
}
