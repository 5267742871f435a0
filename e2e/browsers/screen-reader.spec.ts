import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { expect, test } from './support';
import { startOrca } from './support/orca';
import type { Showcase } from './support/showcase';

let orca: Awaited<ReturnType<typeof startOrca>>;
test.beforeAll(async () => void (orca = await startOrca(join(root, '.reports/browsers/orca'))));
test.afterAll(() => orca.stop());

/** Presses keys, and checks what Orca says to each. Its utterances are joined by " | ". */
async function hear(app: Showcase, steps: [chord: string, speech?: RegExp][]) {
  for (const [chord, speech] of steps) {
    const said = await orca.hear(() => app.press(chord));
    console.log(`    ${chord}: ${said}`);
    if (speech) expect.soft(said, chord).toMatch(speech);
  }
}

/** Leaves the focus before the rows. Orca follows it into a grid by Tab, but not by a click. */
async function open(app: Showcase, page: string, ...switches: string[]) {
  await orca.hear(() => app.open(page));
  for (const name of switches) await app.click({ css: 'label', name });
  await orca.hear(() => app.click({ css: 'h1' }));
  const focusLastButton = () =>
    [...document.querySelectorAll<HTMLElement>('tl-toolbar button')].at(-1)!.focus();
  await orca.hear(() => app.driver.evaluate(focusLastButton));
}

test('navigating, expanding, editing and an error', async ({ app }) => {
  await open(app, 'saving', 'Slow server');
  await hear(app, [
    ['Tab', /^Venue.*expanded/],
    ['ArrowLeft', /^collapsed/],
    ['ArrowRight', /^expanded/],
    ['ArrowDown', /^Hall €4,200.00/],
    ['ArrowRight'],
    ['ArrowDown', /^Stage\.$/],
    ['F2', /^Name entry Stage selected required\.$/],
    ['Backspace', /^Selection deleted\. \| A value is required\.$/],
    ['Enter', /^A value is required\.$/],
    ['x'],
    ['Enter', /^Cleaning\. \| Saved X$/],
  ]);
});

test('a failed save', async ({ app }) => {
  await open(app, 'saving', 'Slow server', 'Failing server');
  await hear(app, [
    ['Tab'],
    ['ArrowDown'],
    ['ArrowRight'],
    ['ArrowRight', /€4,200.00/],
    ['4', /Amount entry 4/],
    ['Enter', /Amount entry 4 selected\. \| The server is not available\. Try again\.$/],
  ]);
});

test('a range and a move, in a list that scrolls', async ({ app }) => {
  await open(app, 'project-plan');
  await hear(app, [
    ['Tab', /^Select Discovery Discovery 56/],
    ['ArrowDown', /^Select Interview customers Interview customers Research/],
    ['Alt+Shift+ArrowDown', /Moved Interview customers to position 2 under Discovery$/],
    ['ArrowRight'],
    ['ArrowRight', /Interview customers/],
    ['Shift+ArrowDown', /selected.*Selected 2 by 1 cells$/],
    ['Escape'],
    ['Control+z', /Undone$/],
  ]);
});
