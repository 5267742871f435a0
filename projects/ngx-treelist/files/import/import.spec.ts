import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { TREE_LIST_AR, TREE_LIST_DE, TreeListIntl } from 'ngx-treelist';
import { TreeListImport } from 'ngx-treelist/files';
import { FILE_MESSAGES } from 'ngx-treelist/io';
import { workbook, xmlRow } from '../../io/spec-support/trees';
import { mount } from '../../src/spec-support/mount';

async function importer(options = {}) {
  const results: any[] = [];
  const template = '<tl-import [options]="options" (treeImport)="results.push($event)" />';
  const page = await mount(template, { options, results }, [TreeListImport]);
  const component: TreeListImport = page.fixture.debugElement.query(
    By.directive(TreeListImport),
  ).componentInstance;
  const withText = (selector: string, text: string) =>
    page.all(selector).find((element) => element.textContent.trim().startsWith(text))!;
  const select = (label: string) =>
    page.one<HTMLSelectElement>(`select[aria-label="${label}"]`) ??
    withText('label', label).querySelector('select')!;
  const cells = (list: string) =>
    page.all(`${list} .tl-body > .tl-row`).map((row) => ({
      level: row.getAttribute('aria-level'),
      texts: Array.from(row.querySelectorAll('[data-column]'), (cell) => cell.textContent.trim()),
    }));
  const drop = async (...files: File[]) => {
    const dataTransfer = new DataTransfer();
    files.forEach((file) => dataTransfer.items.add(file));
    page.one('tl-import').dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    await page.settle();
    await page.frames();
  };
  return {
    page,
    component,
    results,
    drop,
    open: (content: any) => drop(new File([content], 'plan.csv')),
    chosen: (label: string) => select(label).selectedOptions[0].text,
    preview: () => cells('.tl-import-rows').map(({ level, texts }) => `${level}:${texts.join('|')}`),
    problems: () => cells('.tl-import-problems').map(({ texts }) => texts.join('|')),
    error: () => page.one('[role=alert]')?.textContent,
    async choose(label: string, option: string) {
      const element = select(label);
      element.selectedIndex = [...element.options].findIndex(({ text }) => text.startsWith(option));
      element.dispatchEvent(new Event('change'));
      await page.frames();
    },
    async press(text: string) {
      const element = withText('button, label', text);
      element.focus();
      element.click();
      await page.frames();
    },
  };
}

describe('TreeListImport', () => {
  it('previews a dropped file, and hands it over only when the user accepts', async () => {
    const { open, preview, press, results, component, page } = await importer();
    await open('id,parent,name,code\n007,,Fruit,01\n008,007,Pear,02');
    expect([preview(), results]).toEqual([['1:Fruit|007|01', '2:Pear|008|02'], []]);
    await press('Import');
    expect([results[0].fileName, results[0].rows[1]]).toEqual([
      'plan.csv',
      { id: '008', parent: '007', name: 'Pear', code: '02' },
    ]);
    expect([component.isOpen(), page.focused.textContent.trim()]).toEqual([false, 'Choose a file']);
  });

  it('imports nothing until an unclear date is answered, and lets the answer be changed', async () => {
    const { open, preview, press, results, page } = await importer();
    await open('name,due\nA,03/04/2026');
    expect(page.one('.tl-import-question').textContent).toMatch(/due.*03\/04\/2026.*April 3.*March 4/s);
    await press('Import');
    expect([results, page.focused.type]).toEqual([[], 'radio']);
    await press('Month first');
    expect(preview()).toEqual(['1:A|Mar 4, 2026']);
    await press('Keep as text');
    expect(preview()).toEqual(['1:A|03/04/2026']);
    await press('Day first');
    await press('Import');
    expect(results[0].rows[0].due).toBe('2026-04-03');
  });

  it('offers the year first for dates with a two-digit year', async () => {
    const { open, press, results } = await importer();
    await open('name,due\nA,24/03/05\nB,24/03/19\nC,24/04/28\nD,24/05/02');
    await press('Year first');
    await press('Import');
    expect(results[0].rows[1].due).toBe('2024-03-19');
  });

  it('applies an answer only to the columns that raised the question', async () => {
    const { open, press, results } = await importer();
    await open('name;unclear;point;comma\nA;1.234;1.5;2,5');
    await press('Decimal comma');
    await press('Import');
    expect(results[0].rows[0]).toEqual(jasmine.objectContaining({ unclear: 1234, point: 1.5, comma: 2.5 }));
  });

  it('corrects the hierarchy, and recovers from a choice that cannot work', async () => {
    const { open, preview, choose, chosen, error, press, results } = await importer();
    await open('id,parent,name\n1,,A\n2,1,B');
    await choose('Parent id', 'id');
    await press('Import');
    expect([error(), results]).toEqual(['The id and the parent must be different columns.', []]);
    await choose('Parent id', 'parent');
    await choose('Given by', 'Nothing');
    expect([error(), preview()]).toEqual([undefined, ['1:A|1|', '1:B|2|1']] as any);
    await choose('Given by', 'Ids');
    expect([chosen('Parent id'), preview()]).toEqual(['parent', ['1:A|1', '2:B|2']]);
  });

  it('takes a path with any separator, and any columns as levels', async () => {
    const { open, preview, choose, press, page } = await importer();
    await open('where,what\nA+B,x\nA+C,y');
    await choose('Given by', 'A path');
    await page.fill('+', page.one('input.tl-input'));
    await page.frames();
    expect(preview().map((row) => row.slice(0, 3))).toEqual(['1:A', '2:B', '2:C']);
    await choose('Given by', 'A column per level');
    expect(preview()).toEqual(['1:A+B', '2:x', '1:A+C', '2:y']);
    await press('what');
    expect(preview()).toEqual(['1:A+B|x', '1:A+C|y']);
  });

  it('says why it chose a hierarchy, and takes another with one click', async () => {
    const { open, preview, press, page } = await importer();
    const reason = () => page.one('.tl-import-reason').textContent;
    await open('Name,Department\nA,Sales\nB,Stores\nC,Sales\nD,Stores');
    expect([reason(), preview().length]).toEqual([jasmine.stringMatching(/^No hierarchy fits/), 4]);
    await press('A column per level');
    expect(preview()).toEqual(['1:Sales', '2:A', '2:C', '1:Stores', '2:B', '2:D']);
    expect([reason(), page.focused.textContent]).toEqual([
      jasmine.stringMatching(/"Department", "Name"/),
      reason(),
    ]);
    await press('Nothing');
    expect(preview().length).toBe(4);
  });

  it('keeps the order and the codes of the other levels when one is taken out', async () => {
    const { open, preview, press } = await importer();
    const rows = [
      'Ashby,Hills,1,North',
      'Brook,Hills,1,North',
      'Cove,Lakes,1,North',
      'Dune,Bay,2,South',
      'Elm,Bay,2,South',
    ];
    await open(['Town,County,Region code,Region', ...rows].join('\n'));
    await press('County');
    expect(preview().slice(0, 2)).toEqual(['1:North|1|', '2:Ashby||Hills']);
  });

  it('shows the readings of a doubtful encoding, and keeps them after a choice', async () => {
    const { open, preview, press, page } = await importer();
    await open(Uint8Array.from('name\nR\xeaka', (letter) => letter.charCodeAt(0)));
    expect([preview(), page.one('.tl-import-question :checked').parentElement!.textContent]).toEqual([
      ['1:Rêka'],
      jasmine.stringMatching(/Rêka\s+Windows-1252/),
    ]);
    await press('Ręka');
    expect(preview()).toEqual(['1:Ręka']);
    await press('Rêka');
    expect(preview()).toEqual(['1:Rêka']);
  });

  it('says problems, reasons and errors in the language that is set', async () => {
    const { open, problems, error, page } = await importer();
    await open('id,parent\n1,\n2,1\n3,9');
    TestBed.inject(TreeListIntl).messages.set(TREE_LIST_DE);
    await page.frames();
    expect(problems()[0]).toContain('Keine Zeile hat die ID „9“.');
    expect(page.one('.tl-import-reason').textContent).toContain('1 von 3');
    await open('[{"a":1},\n]');
    expect(error()).toBe('Ungültiges JSON in Zeile 1: Entfernen Sie das Komma vor ].');
  });

  it('has every sentence about a file in German and Arabic, with the same placeholders', () => {
    const placeholders = (texts: Readonly<Record<string, string>>) =>
      Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, text.match(/\{\w+\}/g)?.sort()]));
    for (const { importFileMessages } of [TREE_LIST_DE, TREE_LIST_AR]) {
      expect(placeholders(importFileMessages)).toEqual(placeholders(FILE_MESSAGES));
    }
  });

  it('corrects the delimiter, the header row and the encoding', async () => {
    const { open, preview, choose, chosen } = await importer();
    await open(Uint8Array.from('a;b,c\n\xc4;e,f', (letter) => letter.charCodeAt(0)));
    expect([chosen('Delimiter'), chosen('Encoding'), preview()]).toEqual([
      'Semicolon',
      'Windows-1252',
      ['1:Ä|e,f'],
    ]);
    await choose('Delimiter', 'Comma');
    await choose('Header row', 'None');
    await choose('Encoding', 'Windows-1251');
    expect(preview()).toEqual(['1:a;b|c', '1:Д;e|f']);
  });

  it('changes the sheet, and forgets what was said about the one before', async () => {
    const { open, preview, choose } = await importer();
    const sheet = (...rows) => rows.map((row) => xmlRow(row)).join('');
    await open(workbook({ One: sheet(['Level', 'Name'], [1, 'A'], [2, 'B']), Two: sheet(['Item'], ['C']) }));
    await choose('Given by', 'Indentation');
    await choose('Sheet', 'Two');
    expect(preview()).toEqual(['1:C']);
  });

  it("corrects types and leaves columns out, on top of the app's options", async () => {
    const { open, choose, chosen, press, results } = await importer({
      columns: { 'Post code': { field: 'zip' } },
    });
    await open('Name,Post code,Fee,Note\nA,12345,3,x');
    await choose('Type of Post code', 'Text');
    await choose('Type of Fee', 'Currency');
    await press('Note');
    expect(chosen('Type of Fee')).toBe('Currency');
    await press('Import');
    expect(results[0].rows).toEqual([{ id: 1, parentId: null, name: 'A', zip: '12345', fee: 3 }]);
    // A list refuses a currency column that has no currency.
    expect(results[0].columns.map(({ type }) => type)).toEqual(['text', 'text', 'number']);
  });

  it('lists problems by row and column, also below the preview, and imports every row', async () => {
    const { open, problems, press, results, page } = await importer();
    const lines = Array.from({ length: 1500 }, (_, at) => `Row ${at},,${at === 1400 ? 'many' : at}`);
    await open(['Name,,Amount', ...lines].join('\n'));
    expect(page.one('.tl-import-heading').textContent).toContain('first 1,000 rows');
    expect(problems()).toEqual(['1,402|Amount|"many" is not a number value. It was kept as text.']);
    await press('Import');
    expect(results[0].rows.length).toBe(1500);
  });

  it('says why it takes no file, and then takes the next', async () => {
    const { open, drop, error, preview, press, results, page } = await importer({ limits: { rows: 5 } });
    await open('%PDF-1.7');
    expect(error()).toMatch(/not a CSV/);
    await open('a\n'.repeat(20));
    expect(error()).toMatch(/5 rows/);
    await drop(new File(['a'], 'a.csv'), new File(['b'], 'b.csv'));
    expect(error()).toBe('Drop one file at a time.');
    await open('');
    await press('Import');
    expect([page.one('.tl-import-title span').textContent, results]).toEqual(['No rows were found.', []]);
    await open('name\nA');
    expect([error(), preview()]).toEqual([undefined, ['1:A']] as any);
  });

  it('lets a cancelled or replaced file leave no trace', async () => {
    const { component, page, preview, error } = await importer();
    const first = component.open(new File(['name\nA'], 'a.csv'));
    component.cancel();
    await first;
    await page.frames();
    expect([component.isOpen(), preview(), error()]).toEqual([false, [], undefined] as any);
    await Promise.all([
      component.open(new File(['%PDF'], 'b.pdf')),
      component.open(new File(['name\nC'], 'c.csv')),
    ]);
    await page.frames();
    expect([preview(), error()]).toEqual([['1:C'], undefined] as any);
  });
});
