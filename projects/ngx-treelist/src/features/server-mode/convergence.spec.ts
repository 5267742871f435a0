import { manyRows } from '../../spec-support/mount';
import { mountServer, ROW_HEIGHT } from './spec-support/server-page';

/** The same numbers on every run. */
function randomFrom(seed: number) {
  return (below: number) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

describe('server mode, under writes from both sides and replies in any order', () => {
  for (const seed of [1001, 2002, 3003, 4004]) {
    it(`never shows a row twice, and ends on the server’s rows (seed ${seed})`, async () => {
      const random = randomFrom(seed);
      const pick = (items: any[]) => items[random(items.length)];
      const { page, server } = await mountServer('defaultExpanded blockSize="5" cacheSize="40"', {
        rows: manyRows(150, 12),
      });
      const childrenOf = (parentId) => server.rows.filter((row) => row.parentId === parentId);
      const below = (parentId) => childrenOf(parentId).flatMap((row) => [row, ...below(row.id)]);
      const loadedId = () => pick(server.rows.filter(({ id }) => page.list.getItem(id)))?.id;
      const leaf = () => pick(server.rows.filter(({ id }) => !childrenOf(id).length && id > 12));
      const rootId = () => pick(childrenOf(null).filter(({ id }) => id <= 12)).id;
      let names = 0;
      const acts = [
        () =>
          server.other({
            type: 'create',
            parentKey: pick([null, rootId()]),
            position: pick(['top', 'bottom']),
            values: { name: `New ${names++}` },
          }),
        () =>
          server.other({ type: 'update', key: pick(server.rows).id, values: { name: `Renamed ${names++}` } }),
        () => server.other({ type: 'delete', key: leaf().id }),
        () => server.other({ type: 'move', keys: [leaf().id], parentKey: rootId() }),
        () => loadedId() > 12 && void page.list.moveRows([leaf().id], { parentKey: rootId() }),
        () => (page.one('.tl-scroller').scrollTop = random(120) * ROW_HEIGHT),
      ];

      server.holds = true;
      for (let step = 0; step < 60; step++) {
        pick(acts)();
        for (let replies = random(3); replies && server.held.length; replies--)
          server.held.splice(random(server.held.length), 1)[0].reply();
        await page.frames(1);
        const shown = page.texts().filter(Boolean);
        expect(shown).toEqual([...new Set(shown)]);
      }
      server.holds = false;
      for (const { reply } of server.held.reverse()) reply();
      await page.settle();

      const expected = `|${below(null)
        .map(({ name }) => name)
        .join('|')}|`;
      const isRight = () => page.rows().length > 8 && expected.includes(`|${page.texts().join('|')}|`);
      for (const first of [null, 0, 60, 120]) {
        if (first !== null) await page.scrollTo(first * ROW_HEIGHT);
        await page.until(isRight);
      }
      expect(page.one('tl-server-status .tl-notice')).toBeUndefined();
    });
  }
});
