import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { strFromU8, unzipSync } from 'fflate';
import { TreeList } from 'ngx-treelist';
import { TreeListExport, TreeListExportMenu } from 'ngx-treelist/files';
import { importTree } from 'ngx-treelist/io';
import { MemoryServer } from '../../src/features/server-mode/spec-support/memory-server';
import { manyRows, mount, produce } from '../../src/spec-support/mount';

const COLUMNS = '<tl-column field="name" /><tl-column field="price" type="number" />';
const ALL = ['1,Fruit,', '2,Apple,1.5', '2,Pear,12.34', '1,Vegetables,', '2,Leek,3'];

async function exportable(attributes = '', { columns = COLUMNS, rows = produce(), ...fields }: any = {}) {
  const shape = /pathField|serverSource/.test(attributes) ? '' : 'parentIdField="parentId"';
  const data = fields.server ? '' : '[(data)]="data"';
  const page = await mount(
    `<tl-tree-list [exportable]="may()" aria-label="Produce" ${shape} ${data} ${attributes}>
      <tl-toolbar><button tlCommand="exportCsv"></button><tl-export-menu /></tl-toolbar>${columns}
    </tl-tree-list>`,
    { data: signal(rows), may: signal(true), ...fields },
    [TreeListExport, TreeListExportMenu],
  );
  const { injector } = page.fixture.debugElement.query(By.directive(TreeList));
  const files = injector.get(TreeListExport);
  const linesOf = async (blob: Blob) => (await blob.text()).trim().split('\r\n');
  const csv = async (options = {}) =>
    (await linesOf(await files.toBlob({ format: 'csv', ...options }))).slice(1);
  const notice = async () => (await page.settle(), page.one('.tl-notice [role=alert]')?.textContent);
  return { page, files, csv, linesOf, notice };
}

/** The files that the page offers to save. */
function watchDownloads() {
  const saved: { name: string; blob: Blob }[] = [];
  const addresses = spyOn(URL, 'createObjectURL').and.callThrough();
  spyOn(HTMLAnchorElement.prototype, 'click').and.callFake(function (this: HTMLAnchorElement) {
    saved.push({ name: this.download, blob: addresses.calls.mostRecent().args[0] as Blob });
  });
  return saved;
}

/** Makes every slice of the work look long, so that it pauses and shows progress however fast the machine is. */
function slowClock() {
  let now = performance.now();
  spyOn(performance, 'now').and.callFake(() => (now += 20));
}

describe('exporting a list', () => {
  it('takes every row with its level, with paging on and a parent collapsed; visible rows by option', async () => {
    const { page, csv } = await exportable('[pageSize]="2" defaultExpanded');
    page.list.collapse(1);
    expect(await csv()).toEqual(ALL);
    expect(await csv({ rows: 'visible' })).toEqual(['1,Fruit,', '1,Vegetables,', '2,Leek,3']);
  });

  it('follows the sort into closed branches, and the search only when asked', async () => {
    const { csv } = await exportable(`[sort]="[{ field: 'name', direction: 'desc' }]" search="Pear"`);
    expect(await csv()).toEqual([ALL[3], ALL[4], ALL[0], ALL[2], ALL[1]]);
    expect(await csv({ rows: 'filtered' })).toEqual([ALL[0], ALL[2]]);
  });

  it('puts a selected row under its nearest selected ancestor, and never under a stranger', async () => {
    const { csv } = await exportable('selectionMode="multiple" [selectedKeys]="[5, 3, 1]"');
    expect(await csv({ rows: 'selected' })).toEqual(['1,Fruit,', '2,Pear,12.34', '1,Leek,3']);
  });

  it('keeps text that looks like a formula as text, and -5 as a number', async () => {
    const names = ['=1+1', '+1+1', '-1+1', '@SUM(A1)'];
    const { files, csv } = await exportable('', { rows: names.map((name, id) => ({ id, name, price: -5 })) });
    expect(await csv()).toEqual(names.map((name) => `1,'${name},-5`));
    for (const format of ['csv', 'xlsx', 'json'] as const) {
      const { rows } = await importTree(await files.toBlob({ format }));
      expect(rows.map((row) => [row['name'], row['price']])).toEqual(names.map((name) => [name, -5]));
    }
  });

  it('starts a CSV with a byte-order mark unless told not to', async () => {
    const { files } = await exportable('', { rows: [{ id: 1, name: 'Größe' }] });
    const start = async (options) => {
      const blob = await files.toBlob({ format: 'csv', ...options });
      expect(await blob.text()).toContain('Größe');
      return [...new Uint8Array(await blob.slice(0, 3).arrayBuffer())];
    };
    expect(await start({})).toEqual([0xef, 0xbb, 0xbf]);
    expect(await start({ bom: false })).not.toContain(0xef);
  });

  it('writes a control character as well-formed XML, and each date as the day that the list shows', async () => {
    const dates = [new Date(2026, 2, 4, 0, 30), new Date(2026, 2, 4, 23, 30), '2026-03-04'];
    const { page, files } = await exportable('', {
      columns: '<tl-column field="name" /><tl-column field="due" type="date" />',
      rows: dates.map((due, id) => ({ id, name: `Bell\u0007${id}`, due })),
    });
    const blob = await files.toBlob();
    for (const part of Object.values(unzipSync(new Uint8Array(await blob.arrayBuffer())))) {
      expect(
        new DOMParser().parseFromString(strFromU8(part), 'text/xml').querySelector('parsererror'),
      ).toBeNull();
    }
    expect(page.texts(1)).toEqual(dates.map(() => 'Mar 4, 2026'));
    const { rows } = await importTree(blob);
    expect(rows.map((row) => [row['name'], row['due']])).toEqual(
      dates.map((_, at) => [`Bell\u0007${at}`, '2026-03-04']),
    );
  });

  it('writes the columns that show, with labels for choices; `fields` reaches hidden ones', async () => {
    const { files, linesOf } = await exportable('', {
      columns: `<tl-column field="name" title="Item" /><tl-column field="price" type="number" hidden />
        <tl-column field="parentId" title="Shelf" [options]="[{ value: 1, label: 'Top' }]" />
        <tl-column title="Twice" type="number" [value]="twice" /><tl-command-column />`,
      rows: produce().slice(0, 2),
      twice: ({ price }) => price && 2 * price,
    });
    const lines = async (options) => linesOf(await files.toBlob({ format: 'csv', ...options }));
    expect(await lines({})).toEqual(['Tree level,Item,Shelf,Twice', '1,Fruit,,', '2,Apple,Top,3']);
    expect(await lines({ fields: ['price'] })).toEqual(['Tree level,Price', '1,', '2,1.5']);
    await expectAsync(lines({ fields: ['cost'] })).toBeRejectedWithError(/"cost".*no such column/);
    await expectAsync(lines({ rows: 'some' })).toBeRejectedWithError(/"rows" cannot be "some"/);
  });

  it('names a path segment that has no row', async () => {
    const { csv } = await exportable('pathField="path"', {
      rows: [{ path: 'src/a.ts', name: 'a.ts', price: 1 }],
    });
    expect(await csv()).toEqual(['1,src,', '2,a.ts,1']);
  });

  it('saves by command, with the edit that the click has just ended', async () => {
    const saved = watchDownloads();
    let finishSave: ((value?: unknown) => void) | undefined;
    const { page, files, linesOf } = await exportable(
      'editMode="incell" (onUpdate)="$event.waitUntil(later())"',
      {
        later: () => new Promise((resolve) => (finishSave = resolve)),
      },
    );
    await page.list.editRow(1, 'name');
    await page.settle();
    await page.fill('Fresh fruit');
    // The click may wait for the export, which waits for the save, so the save is finished first.
    const download = spyOn(files, 'download').and.callThrough();
    const clicked = page.click(page.one('[data-command=exportCsv]'));
    while (!finishSave || !download.calls.any()) await new Promise(requestAnimationFrame);
    expect(saved).toEqual([]);
    finishSave();
    await clicked;
    await page.until(() => saved.length);
    expect([saved[0].name, (await linesOf(saved[0].blob))[1]]).toEqual(['Produce.csv', '1,Fresh fruit,']);
  });

  it('offers in its menu only the choices of rows that apply', async () => {
    const saved = watchDownloads();
    const { page } = await exportable(
      `selectionMode="multiple" [selectedKeys]="[2]" [exportOptions]="{ name: 'a' }"`,
    );
    await page.click(page.one('tl-export-menu button'));
    const labels = page.all('[role=dialog] label');
    expect(labels.map((label) => label.textContent.trim())).toEqual(['All', 'Selected', 'Visible']);
    labels[1].click();
    await page.click(page.all('[role=dialog] button')[2]);
    expect([saved[0].name, JSON.parse(await saved[0].blob.text())]).toEqual([
      'a.json',
      [{ name: 'Apple', price: 1.5 }],
    ]);
    expect(page.one('[role=dialog]')).toBeUndefined();
  });

  it('offers the user nothing while it is switched off', async () => {
    const { page, csv } = await exportable();
    page.host.may.set(false);
    await page.settle();
    expect(page.one('[data-command=exportCsv]').getAttribute('aria-disabled')).toBe('true');
    expect(page.one('tl-export-menu button').hidden).toBeTrue();
    expect(await csv()).toEqual(ALL);
  });

  it('shows progress, and saves nothing once it is cancelled', async () => {
    const saved = watchDownloads();
    const { page, files, notice } = await exportable('', { rows: manyRows(5000, 10) });
    slowClock();
    const cancelOnceShown = () => {
      page.fixture.detectChanges();
      page.one('tl-progress-bar button')?.click();
    };
    expect(await files.download({ onProgress: cancelOnceShown })).toBeFalse();
    expect([await notice(), saved, page.one('progress')]).toEqual([undefined, [], undefined] as any);
  });

  it("rejects with its signal's reason", async () => {
    const { files } = await exportable();
    await expectAsync(files.toBlob({ signal: AbortSignal.abort('no') })).toBeRejectedWith('no');
  });

  it('writes the rows of one moment while the data changes', async () => {
    const { page, csv } = await exportable('', { rows: manyRows(2000, 10) });
    slowClock();
    const onProgress = (fraction) => fraction > 0.1 && (page.host.data.set([]), page.fixture.detectChanges());
    expect((await csv({ onProgress })).length).toBe(2000);
    expect(page.rows().length).toBe(0);
  });

  it('says why there is no file', async () => {
    const saved = watchDownloads();
    const { files, notice } = await exportable();
    expect([await files.download({ rows: 'selected' }), await notice()]).toEqual([
      false,
      'Select the rows to export first.',
    ]);
    expect(await files.print({ maxPrintRows: 4 })).toBeFalse();
    expect(await notice()).toMatch(/^5 rows are too many to print/);
    expect(saved).toEqual([]);
  });

  describe('in server mode', () => {
    async function remote(rows, attributes = '') {
      const server = new MemoryServer(rows);
      const mounted = await exportable(`[serverSource]="server" ${attributes}`, { server });
      while (!mounted.page.texts()[0]) await mounted.page.frames();
      return { ...mounted, server };
    }

    it('reads all rows, the matches, the open ones or the selected, block by block', async () => {
      const { page, csv } = await remote(
        produce(),
        'blockSize="1" selectionMode="multiple" [selectedKeys]="[3]"',
      );
      expect([await csv(), await csv({ rows: 'visible' }), await csv({ rows: 'selected' })]).toEqual([
        ALL,
        [ALL[0], ALL[3]],
        ['1,Pear,12.34'],
      ]);
      page.list.search.set('Pe');
      page.list.sort.set([{ field: 'name', direction: 'desc' }]);
      await page.settle();
      expect([await csv({ rows: 'filtered' }), await csv()]).toEqual([
        [ALL[0], ALL[2]],
        [3, 4, 0, 2, 1].map((at) => ALL[at]),
      ]);
    });

    it('misses no row when others are deleted meanwhile, and says that they changed', async () => {
      const saved = watchDownloads();
      const { server, files, notice, linesOf } = await remote(manyRows(500));
      const onProgress = jasmine
        .createSpy()
        .and.callFake(() => server.find(1) && server.other({ type: 'delete', key: 1 }));
      await files.download({ format: 'csv', fields: ['name'], onProgress });
      expect((await linesOf(saved[0].blob)).slice(1)).toEqual(manyRows(500).map(({ name }) => `1,${name}`));
      expect(await notice()).toContain('changed while');
    });

    it('stops asking when it is cancelled, fails, or finds too many rows', async () => {
      const saved = watchDownloads();
      const { server, files, notice } = await remote(manyRows(5000));
      const asked = () => server.calls.splice(0).length;
      asked();
      expect([await files.download({ onProgress: () => files.cancel() }), asked() < 3]).toEqual([
        false,
        true,
      ]);
      expect([await files.print({ maxPrintRows: 150 }), asked(), await notice()]).toEqual([
        false,
        2,
        jasmine.stringContaining('more than 150 rows'),
      ]);
      server.failure = { message: 'Down.' };
      expect([await files.download(), await notice(), saved]).toEqual([
        false,
        jasmine.stringContaining('Down.'),
        [],
      ]);
    });
  });

  it('takes the changes that a batch has staged', async () => {
    const { page, csv } = await exportable('editMode="batch"');
    await page.list.editRow(2, 'name');
    await page.settle();
    await page.fill('Quince');
    await page.list.saveEdit();
    await page.list.deleteRow(4);
    await page.settle();
    expect(await csv()).toEqual([ALL[0], '2,Quince,1.5', ALL[2]]);
  });

  it('says so when branches are yet to be loaded', async () => {
    const saved = watchDownloads();
    const { files, notice } = await exportable('[loadChildren]="load"', {
      rows: [{ id: 1, name: 'Fruit', hasChildren: true }],
      load: async () => [],
    });
    expect([await files.download(), saved.length]).toEqual([true, 1]);
    expect(await notice()).toMatch(/not been loaded/);
  });

  it('prints closed branches too, as the list shows them', async () => {
    const { page, files } = await exportable('dir="rtl" locale="de"', {
      columns: '<tl-column field="name" /><tl-column field="price" type="number" aggregate="sum" />',
    });
    let printed!: Document;
    const print = jasmine.createSpy('print');
    const beforeTheDialog = ({ target }: any) => {
      if (!target.contentWindow) return;
      printed = target.contentDocument;
      target.contentWindow.print = print;
    };
    document.addEventListener('load', beforeTheDialog, true);
    expect(await files.print()).toBeTrue();
    document.removeEventListener('load', beforeTheDialog, true);
    expect(print).toHaveBeenCalledTimes(1);
    expect([printed.title, printed.dir, printed.documentElement.lang]).toEqual(['Produce', 'rtl', 'de']);
    expect(Array.from(printed.querySelectorAll('td'), (cell) => cell.textContent).join(' ')).toBe(
      'Fruit 13,84 Apple 1,5 Pear 12,34 Vegetables 3 Leek 3',
    );
    printed.defaultView!.dispatchEvent(new Event('afterprint'));
    await page.settle();
    expect(page.one('iframe.tl-print')).toBeUndefined();
  });
});
