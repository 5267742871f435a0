import { HarnessLoader } from '@angular/cdk/testing';
import { TreeExplorerHarness, TreeListHarness, TreeViewHarness } from 'ngx-treelist/testing';

export async function work(loader: HarnessLoader): Promise<(string | null)[]> {
  const list = await loader.getHarness(TreeListHarness.with({ label: 'Plan' }));
  const row = await list.getRow(/Design/);
  await row.edit();
  await list.fill({ Name: 'Draw', Done: true });
  await list.save();
  await row.clickCommand('delete');
  await (await list.getDialog()).clickButton('Delete');
  await (await list.getHeader('Name')).sort({ add: true });
  await (await (await loader.getHarness(TreeViewHarness)).getNode('Launch')).check();
  await (await loader.getHarness(TreeExplorerHarness)).submit();
  return [
    ...(await list.getOutline()),
    ...(await list.getRowNames({ level: 1 })),
    ...(await (await list.getEditor('Name')).getErrors()),
    await (await list.getCell('Draw', 'Name')).getText(),
    await list.getNotice(),
  ];
}
