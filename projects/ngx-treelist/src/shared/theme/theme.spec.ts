import { mount } from '../../spec-support/mount';

const rowOf = async (attributes: string) =>
  (await mount(`<tl-tree-list [data]="data()" ${attributes}><tl-column field="name" /></tl-tree-list>`)).row(
    0,
  );

describe('the theme', () => {
  for (const [style, background] of [
    ['', 'rgb(255, 255, 255)'],
    ['color-scheme: dark', 'rgb(22, 24, 29)'],
    ['--mat-sys-surface: rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
    ['--mat-sys-surface: rgb(1, 2, 3); --tl-surface: rgb(4, 5, 6)', 'rgb(4, 5, 6)'],
  ]) {
    it(`colours rows ${background} under "${style}"`, async () => {
      expect(getComputedStyle(await rowOf(`style="${style}"`)).backgroundColor).toBe(background);
    });
  }

  for (const [density, height] of Object.entries({ compact: 28, normal: 36, comfortable: 44 })) {
    it(`has ${density} rows of ${height} px`, async () => {
      expect((await rowOf(`density="${density}"`)).offsetHeight).toBe(height);
    });
  }
});
