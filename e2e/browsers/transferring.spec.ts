import { writeFileSync } from 'node:fs';
import { button, cell, expect, test } from './support';

test('a row is dragged by its grip, and the move is undone', async ({ app }) => {
  await app.open('project-plan');
  const grip = { row: 'Test the prototype', css: 'tl-drag-handle' };
  const place = cell('Agree on the scope', 'Task');
  await app.drag(grip, place, 0.1, async () => {
    const [{ box: tag, text }, { box }] = [await app.find({ css: 'tl-drag-label' }), await app.find(place)];
    expect(text).toBe('Test the prototype');
    expect(Math.abs(tag.x - box.x - box.width / 2 - 14)).toBeLessThan(2);
    await app.screenshot('drag');
  });
  await app.expect(cell('Discovery', 'Hours')).toBe('76');
  await app.press('Control+z');
  await app.expect(cell('Discovery', 'Hours')).toBe('56');
});

test('a range goes through the real clipboard', async ({ app }) => {
  await app.open('project-plan');
  await app.drag(cell('Set up hosting', 'Hours'), cell('Build the catalogue', 'Cost'));
  await app.press('Control+c');
  await app.click(cell('Check accessibility', 'Hours'));
  await app.press('Control+v');
  await app.expect(cell('Train the editors', 'Cost')).toBe('$7,600');
  await app.screenshot('paste');

  await app.press('Control+x');
  await app.expect(cell('Launch', 'Hours')).toBe('4');
  await app.click({ css: 'tl-row .tl-cell:not(.tl-checkboxes) .tl-text' });
  await app.press('F2', 'Control+v');
  await app.expect({ css: 'input:focus' }, 'value').toMatch(/^12\s1140\s+80\s7600/);
});

test('a file is imported, exported as a workbook and as CSV, and imported again', async ({ app }, info) => {
  const choose = async (name: string, content: string | Buffer) => {
    writeFileSync(info.outputPath(name), content);
    await app.driver.chooseFile('tl-import input[type="file"]', info.outputPath(name));
  };
  const exportAs = async (format: string) => {
    await app.click(button('Export'));
    await app.screenshot('export');
    await app.click(button(`Export to ${format}`));
    return app.download();
  };
  await app.open('open-your-file', button('Choose a file'));
  await choose('menu.csv', 'Id,Parent,Name,Price\n1,,Drinks,\n2,1,Hot,\n3,2,Café crème,3.5\n4,1,Water,2\n');
  await app.expect({ row: 'Café crème' }, 'aria-level').toBe('3');
  await app.screenshot('import');
  await app.click(button('Import'));
  await app.expect(button('Import')).toBeNull();

  expect(String(await exportAs('CSV'))).toContain('3,Café crème,3,3.5');
  await choose('again.xlsx', await exportAs('Excel'));
  await app.find(button('Import'));
  await app.expect({ row: 'Café crème' }, 'aria-level').toBe('3');
});
