import { mount } from '../../spec-support/mount';
import { drag, list, menuItem, menuLabels, titles } from './spec-support/tools';

const TOOLS =
  'resizable reorderable columnMenu (columnResize)="events.push($event)" (columnReorder)="events.push($event)"';
const LOCKED = `
  <tl-column field="name" width="200" resizable="false" reorderable="false" />
  <tl-column field="id" width="100" maxWidth="120" />
  <tl-column field="price" width="100" [menuItems]="[{ label: 'Chart', run }]" />`;
const open = () => mount(list(TOOLS, LOCKED), { events: [], run: jasmine.createSpy() });
const widths = (page) => page.all('.tl-header-row > .tl-cell').map((cell) => cell.offsetWidth);

describe('column widths', () => {
  it('may be percentages, which follow the list', async () => {
    const page = await mount(
      list(
        'style="width: 802px"',
        '<tl-column field="name" width="75%" /><tl-column field="id" width="25%" minWidth="150" />',
      ),
    );
    await page.frames();
    expect(widths(page)).toEqual([600, 200]);
    page.one('tl-tree-list').style.width = '402px';
    await page.layOut();
    expect(widths(page)).toEqual([300, 150]);
  });

  it('leave what is over a maxWidth to the other columns', async () => {
    const page = await mount(
      list(
        'style="width: 802px"',
        '<tl-column field="name" headerClass="mine" /><tl-column field="id" maxWidth="160" />',
      ),
    );
    await page.frames();
    expect(widths(page)).toEqual([640, 160]);
    expect(page.header(0).matches('.mine.tl-cell.tl-align-start')).toBeTrue();
  });

  it('take the same from a definition', async () => {
    const columns = [
      { field: 'name', width: '50%', headerClass: 'mine', resizable: false },
      { field: 'id', maxWidth: 150 },
    ];
    const page = await mount(list('style="width: 802px" resizable [columns]="columns"', ''), { columns });
    await page.frames();
    expect([widths(page), page.one('.mine tl-resize-handle').hidden]).toEqual([[400, 150], true]);
  });
});

describe('a locked column', () => {
  it('is not resized, moved or displaced by keys or a drag', async () => {
    const page = await open();
    page.header(0).focus();
    await page.press('ArrowRight', { altKey: true });
    await page.press('=');
    await page.press('ArrowRight', { shiftKey: true });
    page.header(1).focus();
    await page.press('ArrowLeft', { shiftKey: true });
    await (
      await drag(page, page.header(0), 250)
    )();
    await (
      await drag(page, page.header(1), -200)
    )();
    expect([titles(page), widths(page), page.host.events]).toEqual([
      ['Name', 'Id', 'Price'],
      [200, 100, 100],
      [],
    ]);
  });

  it('is left alone by the menus', async () => {
    const page = await open();
    await page.click(page.header(0).querySelector('button')!);
    expect(menuLabels(page).join()).not.toMatch(/Pin|Move|Fit|Wider/);
    await page.press('Escape');
    await page.click(page.header(1).querySelector('button')!);
    expect(menuLabels(page).filter((label) => menuItem(page, label).ariaDisabled === 'true')).toEqual([
      jasmine.stringMatching(/Pin.*left/),
      'Move left',
    ]);
  });
});

describe('the column tools', () => {
  it('report a resize at the end of a drag, and a move', async () => {
    const page = await open();
    const drop = await drag(page, page.header(1).querySelector('tl-resize-handle')!, 60);
    expect(page.host.events).toEqual([]);
    await drop();
    page.header(1).focus();
    await page.press('ArrowRight', { altKey: true });
    await page.press('ArrowRight', { shiftKey: true });
    expect(page.host.events).toEqual([
      { id: 'id', width: 120, previousWidth: 100 },
      { id: 'id', order: ['name', 'price', 'id'] },
    ]);
  });

  it("offer the app's own menu items", async () => {
    const page = await open();
    await page.click(page.header(2).querySelector('button')!);
    await page.click(menuItem(page, 'Chart'));
    expect(page.host.run).toHaveBeenCalledOnceWith('price');
  });
});
