import { dataFile, newApp, run } from './spec-support/workspaces';

describe('a template', () => {
  it("never runs a user's text as a template", async () => {
    const from = dataFile('Name,<%= stem %>\n<% throw 1 %>,`${a}` $& %>');
    const tree = await run('tree-list', { name: 'parts', from, headerRow: 1 }, await newApp());

    expect(tree.readText('src/app/parts/parts.ts')).toContain("'<%= stem %>'");
    expect(tree.readText('src/app/parts/parts-samples.ts')).toContain("'<% throw 1 %>'");
    expect(tree.readText('src/app/parts/parts-samples.ts')).toContain("'`${a}` $& %>'");
  });
});
