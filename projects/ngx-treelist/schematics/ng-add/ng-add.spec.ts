import { contents, dependencies, edit, newApp, newMonorepo, run, runner } from '../spec-support/workspaces';

const CONFIG = 'src/app/app.config.ts';
const MODULE = 'src/app/app-module.ts';

describe('ng add', () => {
  it('adds the CDK and NgRx, provides the store and installs once', async () => {
    const tree = await run('ng-add', {}, await newApp());
    expect(dependencies(tree)).toEqual(
      jasmine.objectContaining({
        '@angular/cdk': '^21.0.0',
        '@ngrx/store': '^21.0.0',
        '@ngrx/effects': '^21.0.0',
      }),
    );
    expect(tree.readText(CONFIG)).toMatch(
      /import \{ provideStore \} from '@ngrx\/store'[^]*provideStore\(\)/,
    );
    expect(runner.tasks.map(({ name }) => name)).toEqual(['node-package']);
  });

  it('imports the store and effects modules in an app of modules', async () => {
    const tree = await run('ng-add', {}, await newApp({ standalone: false }));
    expect(tree.readText(MODULE)).toMatch(/StoreModule.forRoot\(\{\}\),\s*EffectsModule.forRoot\(\[\]\)/);
  });

  for (const standalone of [true, false]) {
    it(`changes nothing the second time (standalone: ${standalone})`, async () => {
      const once = await run('ng-add', {}, await newApp({ standalone }));
      expect(contents(await run('ng-add', {}, once))).toEqual(contents(once));
      expect(runner.tasks).toEqual([]);
    });
  }

  it('leaves NgRx out on request', async () => {
    const app = await newApp();
    const tree = await run('ng-add', { ngrx: false }, app);
    expect(Object.keys(dependencies(tree)).filter((name) => /cdk|ngrx/.test(name))).toEqual(['@angular/cdk']);
    expect(tree.readText(CONFIG)).toBe(app.readText(CONFIG));
  });

  it('follows the installed Angular, and refuses one that the library does not support', async () => {
    const app = await newApp();
    const installed = 'node_modules/@angular/core/package.json';
    app.create(installed, '{ "version": "22.1.0" }');
    const added = dependencies(await run('ng-add', {}, app));
    expect([added['@angular/cdk'], added['@ngrx/store']]).toEqual(['^22.0.0', '^22.0.0']);

    edit(app, installed, '22.1', '19.2');
    await expectAsync(run('ng-add', {}, app)).toBeRejectedWithError(/needs Angular 21 or 22.* has 19\.2\.0/);
  });

  it('keeps the versions that are there, and gives effects that of the store', async () => {
    const app = await newApp();
    edit(app, 'package.json', '"rxjs"', '"@angular/cdk": "21.1.2", "@ngrx/store": "~21.0.1", "rxjs"');
    const added = dependencies(await run('ng-add', {}, app));
    expect([added['@angular/cdk'], added['@ngrx/effects']]).toEqual(['21.1.2', '~21.0.1']);
  });

  it('finds a store in any file of the app, but not in a comment or a spec', async () => {
    const app = await newApp();
    app.create('src/app/old.ts', '// provideStore()');
    app.create('src/app/old.spec.ts', 'provideStore();');
    expect((await run('ng-add', {}, app)).readText(CONFIG)).toContain('provideStore()');

    app.create('src/app/core/state.ts', 'export const state = [provideStore({ user })];');
    expect((await run('ng-add', {}, app)).readText(CONFIG)).toBe(app.readText(CONFIG));
  });

  it('adds the effects module alone to a store that lacks it', async () => {
    const app = await newApp({ standalone: false });
    edit(app, MODULE, /imports: \[/, 'imports: [StoreModule.forRoot(reducers),');
    const module = (await run('ng-add', {}, app)).readText(MODULE);
    expect(module.match(/(Store|Effects)Module\.forRoot/g)).toEqual([
      'StoreModule.forRoot',
      'EffectsModule.forRoot',
    ]);
  });

  describe('in a workspace of several projects', () => {
    it('registers the store in the one that is named', async () => {
      const tree = await run('ng-add', { project: 'admin' }, await newMonorepo());
      expect(tree.readText(`projects/admin/${CONFIG}`)).toContain('provideStore()');
      expect(tree.readText(CONFIG)).not.toContain('provideStore');
    });

    it('finds the store in a library that the app imports', async () => {
      const repo = await newMonorepo();
      repo.create('projects/shared/src/lib/state.ts', 'export const state = provideStore();');
      expect((await run('ng-add', { project: 'shop' }, repo)).readText(CONFIG)).toContain('provideStore');

      edit(repo, CONFIG, /^/, "import { state } from 'shared';\n");
      expect((await run('ng-add', { project: 'shop' }, repo)).readText(CONFIG)).not.toContain('provideStore');
    });

    it('needs a project only for the store', async () => {
      const repo = await newMonorepo();
      await expectAsync(run('ng-add', {}, repo)).toBeRejectedWithError(/--project.*shop, admin, shared/);
      expect(dependencies(await run('ng-add', { ngrx: false }, repo))['@angular/cdk']).toBe('^21.0.0');
    });
  });
});
