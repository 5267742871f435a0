import { contents, dependencies, filesIn, newApp, run } from '../spec-support/workspaces';

describe('the tree-view generator', () => {
  it('writes a tree with its model and service, and adds the CDK alone', async () => {
    const tree = await run('tree-view', { name: 'topics' }, await newApp());
    expect(filesIn(tree, 'src/app/topics').map((name) => name.replace('topics', ''))).toEqual(
      '-data.ts -node.ts .css .html .spec.ts .ts'.split(' '),
    );
    expect(tree.readText('src/app/topics/topics.html')).not.toMatch(/checkboxes|loadChildren/);
    expect(Object.keys(dependencies(tree)).filter((name) => /cdk|ngrx/.test(name))).toEqual(['@angular/cdk']);
  });

  it('adds checkboxes and loading on demand, and joins a module once', async () => {
    const options = { name: 'topics', checkboxes: true, loadOnDemand: true };
    const tree = await run('tree-view', options, await newApp({ standalone: false }));
    expect(tree.readText('src/app/topics/topics.html')).toMatch(/\[loadChildren\][^]*\[formControl\]/);
    expect(tree.readText('src/app/app-module.ts')).toMatch(/imports: [^\]]*Topics/);
    expect(contents(await run('tree-view', options, tree))).toEqual(contents(tree));
  });
});
