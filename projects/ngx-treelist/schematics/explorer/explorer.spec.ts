import { newApp, run } from '../spec-support/workspaces';

const generate = async (options) => run('explorer', { name: 'shop', ...options }, await newApp());

describe('the explorer generator', () => {
  it('writes a read-only explorer by default', async () => {
    const tree = await generate({});
    expect(tree.readText('src/app/shop/shop.html')).toMatch(/<tl-explorer[^>]*>\s*<tl-tree-view/);
    expect(tree.readText('src/app/shop/shop-columns.ts')).not.toContain('editable');
  });

  it('gives an editor to every field but the name and the id', async () => {
    const tree = await generate({ fields: 'id:number,name,count:number:min=0', saveMode: 'submit' });
    expect(tree.readText('src/app/shop/shop.html')).toContain('saveMode="submit"');
    expect(tree.readText('src/app/shop/shop-columns.ts').replace(/\s+/g, ' ')).toContain(
      "{ field: 'id', title: 'Id', type: 'number' }, { field: 'name', title: 'Name', primary: true }, " +
        "{ field: 'count', title: 'Count', type: 'number', editable: true, validators: [Validators.min(0)]",
    );
  });

  it('refuses fields that do not suit it', async () => {
    await expectAsync(generate({ fields: 'name', saveMode: 'change' })).toBeRejectedWithError(/--save-mode/);
    await expectAsync(generate({ fields: 'name,folderId' })).toBeRejectedWithError(/--fields: "folderId"/);
  });
});
