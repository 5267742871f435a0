import { format } from 'prettier';
import {
  angular,
  contents,
  dependencies,
  edit,
  filesIn,
  log,
  newApp,
  newMonorepo,
  run,
} from '../spec-support/workspaces';

const generate = (options, tree) => run('tree-list', { name: 'parts', ...options }, tree);
const PARTS = 'src/app/parts/parts';

describe('the tree-list generator', () => {
  let app;
  beforeEach(async () => (app = await newApp()));

  it('writes a component with its model, validators, service, samples and spec', async () => {
    const tree = await generate(
      { fields: 'name:text:required:maxLength=40, hiredOn:date', editMode: 'popup' },
      app,
    );
    expect(filesIn(tree, 'src/app/parts').map((name) => name.replace('parts', ''))).toEqual([
      ...['-data.ts', '-row.ts', '-samples.ts', '-validators.ts'],
      ...['.css', '.html', '.spec.ts', '.ts'],
    ]);
    expect(tree.readText(`${PARTS}-row.ts`)).toMatch(/name: string;[^]*hiredOn\?: string \| null;/);
    expect(tree.readText(`${PARTS}-validators.ts`)).toContain(
      'name: [Validators.required, Validators.maxLength(40)]',
    );
    expect(tree.readText(`${PARTS}.html`)).toContain('editMode="popup"');
    expect(tree.readText(`${PARTS}.html`)).toContain(
      '<tl-column field="hiredOn" title="Hired on" type="date" />',
    );
    expect(Object.keys(dependencies(tree)).filter((name) => /cdk|ngrx/.test(name))).toEqual(['@angular/cdk']);
    expect(log.at(-1)).toContain('<app-parts />');
  });

  for (const [dataShape, input, sample] of [
    ['flat', 'parentIdField="parentId"', "{ id: 3, parentId: 2, name: 'Name 1.1.1' }"],
    ['nested', 'childrenField="children"', "children: [ { id: 3, name: 'Name 1.1.1' }"],
    ['path', 'pathField="path"', "{ id: 3, path: 'Name 1/Name 1.1/Name 1.1.1'"],
  ]) {
    it(`writes ${dataShape} data`, async () => {
      const tree = await generate({ dataShape }, app);
      expect(tree.readText(`${PARTS}.html`)).toContain(input);
      expect(tree.readText(`${PARTS}-samples.ts`).replace(/\s+/g, ' ')).toContain(sample);
    });
  }

  it('calls the API that is given', async () => {
    const tree = await generate({ api: "https://example.com/o'neill/parts/", skipTests: true }, app);
    expect(tree.readText(`${PARTS}-data.ts`)).toContain("API_URL = 'https://example.com/o\\'neill/parts';");
    expect(filesIn(tree, 'src/app/parts').filter((name) => /spec|samples/.test(name))).toEqual([]);
  });

  it('gives the app only the store, so that the feature can load with a lazy route', async () => {
    const tree = await generate({ ngrx: true }, app);
    expect(dependencies(tree)['@ngrx/effects']).toBe('^21.0.0');
    expect(tree.readText('src/app/app.config.ts')).toContain('provideStore()');
    expect(tree.readText('src/app/app.config.ts')).not.toMatch(/parts|treelist|effects/i);
    expect(tree.readText(`${PARTS}.ts`)).toMatch(/imports: \[[^\]]*PartsStoreModule/);
  });

  it('registers the feature in the way that the store is set up', async () => {
    edit(
      app,
      'src/app/app.config.ts',
      'providers: [',
      'providers: [importProvidersFrom(StoreModule.forRoot()),',
    );
    const byModules = (await generate({ ngrx: true }, app)).readText(`${PARTS}-store.ts`);
    expect(byModules).toContain('TreeListStoreModule.forFeature(partsFeature)');

    const modules = await newApp({ standalone: false });
    edit(modules, 'src/app/app-module.ts', 'providers: [', 'providers: [provideStore(),');
    const byProviders = (await generate({ ngrx: true }, modules)).readText(`${PARTS}-store.ts`);
    expect(byProviders).toContain('providers: [provideTreeListFeature(partsFeature)');
  });

  it('joins the nearest module, or the one that is named', async () => {
    const modules = await angular(
      'module',
      { name: 'stock', project: 'shop' },
      await newApp({ standalone: false }),
    );
    const nearest = await generate({ ngrx: true }, modules);
    expect(nearest.readText('src/app/app-module.ts')).toMatch(/forRoot\(\[\]\),\s*Parts\s*\]/);

    for (const options of [{ name: 'stock/parts' }, { module: 'stock' }]) {
      const tree = await generate(options, modules);
      expect(tree.readText('src/app/stock/stock-module.ts')).toMatch(
        /imports: [^\]]*Parts[^]*exports: [^\]]*Parts/,
      );
      expect(tree.readText('src/app/app-module.ts')).not.toContain('Parts');
    }
  });

  it("follows the project's prefix, style and file names", async () => {
    const repo = await newMonorepo();
    edit(repo, 'angular.json', '"style": "scss"', '"style": "scss", "type": "component", "skipTests": true');
    const tree = await generate({ project: 'admin', name: 'SpareParts' }, repo);
    const folder = 'projects/admin/src/app/spare-parts';
    expect(filesIn(tree, folder).filter((name) => name.includes('.component.'))).toEqual(
      ['html', 'scss', 'ts'].map((extension) => `spare-parts.component.${extension}`),
    );
    expect(tree.readText(`${folder}/spare-parts.component.ts`)).toMatch(
      /'adm-spare-parts'[^]*class SparePartsComponent/,
    );
  });

  it('takes a path and a style', async () => {
    const sass = await generate({ path: 'src/pages', style: 'sass' }, app);
    expect(sass.readText('src/pages/parts/parts.sass')).toBe('tl-tree-list\n  height: 480px\n');
    const none = await generate({ style: 'none' }, app);
    expect(none.readText(`${PARTS}.ts`)).toContain("styles: 'tl-tree-list { height: 480px; }'");
  });

  it("says what a library's list needs of an app", async () => {
    const tree = await generate({ project: 'shared', ngrx: true }, await newMonorepo());
    expect(filesIn(tree, 'projects/shared/src/lib/parts')).toContain('parts-store.ts');
    expect(log.join()).toContain('needs provideStore()');
  });

  for (const standalone of [true, false]) {
    it(`changes nothing the second time, even after Prettier (standalone: ${standalone})`, async () => {
      const options = {
        ngrx: true,
        fields: "name:required,size:options=S|it's,price:currency",
        dataShape: 'nested',
      };
      const once = await generate(options, await newApp({ standalone }));
      for (const path of once.files.filter((path) => path.includes('/parts/'))) {
        once.overwrite(
          path,
          await format(once.readText(path), { filepath: path.replace('.html', '.component.html') }),
        );
      }
      expect(contents(await generate(options, once))).toEqual(contents(once));
    });
  }

  it('does not overwrite a file that was changed', async () => {
    const once = await generate({}, app);
    edit(once, `${PARTS}.html`, 'Add', 'New part');
    await expectAsync(generate({}, once)).toBeRejectedWithError(/parts\.html exists with other content/);
  });

  it('refuses a name that a module or the store has already', async () => {
    const modules = await newApp({ standalone: false });
    await expectAsync(generate({ name: 'app' }, modules)).toBeRejectedWithError(/--name.*another App/);
    const once = await generate({ ngrx: true }, app);
    await expectAsync(generate({ name: 'old/parts', ngrx: true }, once)).toBeRejectedWithError(
      /--name.*partsFeature/,
    );
  });

  for (const [options, message] of [
    [{ name: '2nd' }, /--name: "2nd" must start with a letter/],
    [{ name: '../../../parts' }, /--name: it leads out of the workspace/],
    [{ name: 'component' }, /--name: .*clash with the one from @angular\/core/],
    [{ path: '../other' }, /--path: it leads out/],
    [{ path: "src/it's" }, /--path: .*cannot be a folder/],
    [{ project: 'shp' }, /--project: there is no "shp". Name one of: shop/],
    [{ module: 'stock' }, /--module: no NgModule "stock"/],
    [{ editMode: 'cell' }, /editMode.*allowed values/],
    [{ dataShape: 'tree' }, /dataShape.*allowed values/],
    [{ api: 'javascript:alert(1)' }, /--api: .* is no address/],
    [{ api: '/parts?all' }, /--api: .* no query/],
    [{ api: 'https://me:secret@example.com/parts' }, /--api: a user name or password/],
    [{ dateOrder: 'dmy' }, /--date-order: .*--from/],
    [{ fields: 'name', from: 'parts.csv' }, /--fields: with --from/],
    [{ fields: ' , ' }, /--fields: give at least one/],
    [{ fields: 'name:string' }, /--fields: "name" has the unknown type "string". Use one of text, number/],
    [{ fields: 'name:text:needed' }, /"name" has the unknown rule "needed". Use one of required/],
    [{ fields: 'name,name:date' }, /"name" is given twice/],
    [{ fields: 'first name' }, /"first name" cannot be a name/],
    [{ fields: '__proto__' }, /"__proto__" cannot be a name/],
    [{ fields: 'name,parentId:number' }, /"parentId" holds the hierarchy/],
    [{ fields: 'id:date' }, /"id" is the key of a row/],
    [{ fields: 'name:min=1' }, /"name" is text, and min is only for number/],
    [{ fields: 'name:required=no' }, /has a value for required/],
    [{ fields: 'age:number:min=x' }, /"age" needs a number for min/],
    [{ fields: 'age:number:min=5:max=1' }, /"age" has a min above its max/],
    [{ fields: 'size:options' }, /"size" needs options/],
    [{ fields: 'price:currency:currency=€' }, /"price" needs a currency/],
  ] as const) {
    it(`refuses ${JSON.stringify(options)}`, async () => {
      await expectAsync(generate(options, app)).toBeRejectedWithError(message);
    });
  }
});
