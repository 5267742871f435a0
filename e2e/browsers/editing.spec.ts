import { button, cell, focused, label, test } from './support';

for (const mode of ['In-cell', 'Inline', 'Popup']) {
  test(`${mode}: a row is added after an error, edited and deleted`, async ({ app }) => {
    await app.open('employees');
    await app.click(label(mode));
    await app.click(button('Add employee'));
    await app.expect(focused, 'aria-label').toBe('Name');
    await app.press('Enter');
    await app.expect(focused, 'aria-invalid').toBe('true');
    await app.screenshot(`${mode} error`);
    await app.type('ada\t\t50000\n');
    await app.expect(cell('ada', 'Salary')).toBe('$50,000');
    await app.expect({ css: 'tl-cell-editor' }).toBeNull();

    await app.click(cell('ada', 'Name'));
    await app.press('F2');
    await app.expect(focused, 'value').toBe('ada');
    await app.press('End');
    await app.type(' king\n');
    await app.expect({ css: 'tl-cell-editor' }).toBeNull();

    await app.click(button('Delete', 'ada king'));
    await app.click({ css: '[role="alertdialog"] button', name: 'Delete' });
    await app.expect({ row: 'ada king' }).toBeNull();
  });
}

test('Batch: changes are staged, refused, corrected and saved', async ({ app }) => {
  await app.open('project-plan');
  await app.click(cell('Interview customers', 'Hours'));
  await app.type('300\n20\n');
  await app.expect(cell('Discovery', 'Hours')).toBe('328');
  await app.click(button('Save changes'));
  await app.expect({ row: 'Interview customers' }).toContain('Not saved');
  await app.screenshot('Batch refused');
  await app.click(button('Revert', 'Interview customers'));
  await app.click(button('Save changes'));
  await app.expect(button('Save changes')).toBeNull();
  await app.expect(cell('Discovery', 'Hours')).toBe('60');
});

test('typing goes on during slow saves, and a failed one is retried', async ({ app }) => {
  await app.open('saving');
  await app.click(cell('Hall', 'Amount'));
  await app.type('1\n-2\n3\n');
  await app.expect({ css: '.demo-note strong' }).toBe('There are unsaved changes.');
  await app.expect({ css: '.demo-note strong' }).toBe('Everything is saved.');
  for (const [row, amount] of Object.entries({ Hall: '€1.00', Stage: '-€2.00', Cleaning: '€3.00' }))
    await app.expect(cell(row, 'Amount')).toBe(amount);

  await app.click(label('Failing server'));
  await app.click(cell('Lunch', 'Amount'));
  await app.type('4\n5\n');
  await app.press('ArrowDown');
  await app.find(button('Retry all'));
  await app.expect({ css: '.tl-failure' }).toContain('Amount: €4.00');
  await app.screenshot('failed save');
  await app.click(label('Failing server'));
  await app.click(button('Retry all'));
  await app.expect({ css: '.demo-note strong' }).toBe('Everything is saved.');
  await app.expect(cell('Lunch', 'Amount')).toBe('€4.00');
});

test('a look-up is searched, and an option is clicked', async ({ app }) => {
  await app.open('bill-of-materials', { row: 'Fork' });
  await app.click(label('In-cell'));
  await app.click(cell('Fork', 'Supplier'));
  await app.type('rowan');
  await app.expect({ css: '[role="option"]' }).toMatch(/^Rowan/);
  await app.expect({ css: '.tl-lookup-panel' }, 'backgroundColor').toMatch(/^rgb\(/);
  await app.screenshot('look-up');
  await app.click({ css: '[role="option"]' });
  await app.press('Enter');
  await app.expect({ css: 'tl-cell-editor' }).toBeNull();
  await app.expect(cell('Fork', 'Supplier')).toMatch(/^Rowan/);
});

test('Alt+Enter and Shift+Enter each add one line to a text area', async ({ app }) => {
  await app.open('wrapped');
  await app.click({ css: 'tl-row .tl-wrap' });
  await app.press('a', 'Alt+Enter', 'b', 'Shift+Enter', 'c');
  await app.expect(focused, 'value').toBe('a\nb\nc');
});

test("where no picker opens, a time's button shows the browser's own field", async ({ app }) => {
  await app.open('editors');
  await app.driver.evaluate(() => {
    HTMLInputElement.prototype.showPicker = () => {
      throw new DOMException('As in a frame from another origin.', 'SecurityError');
    };
  });
  await app.click(label('Inline'));
  await app.click(button('Edit'));
  await app.click({ css: '.tl-picker' });
  await app.expect(focused, 'value').toBe('09:00');
  await app.press('ArrowUp');
  await app.screenshot('time');
  await app.expect({ css: '.tl-has-picker' }, 'value').toMatch(/^10:00/);
});
