import { Wunderbaum } from 'wunderbaum';
import '../../node_modules/wunderbaum/dist/wunderbaum.css';
import { COLUMNS, nest, ROW_HEIGHT, textOf, widthOf } from '../data';
import { expose } from '../harness';
import { host } from '../screen';
import { viewing } from '../viewing';

let tree: Wunderbaum;

/** Spares it the wait for its throttled redraw. */
async function drawn(change: unknown): Promise<void> {
  await change;
  tree.updatePendingModifications();
}

expose(
  {
    rowSelector: '.wb-node-list .wb-row',
    scrollerSelector: '.wunderbaum',
    async prepare(rows) {
      const source = nest<any>(rows, ({ id, name, owner, city, amount, units, due }) => {
        return { key: String(id), title: name, expanded: true, owner, city, amount, units, due };
      });
      return () => {
        tree = new Wunderbaum({
          element: host.appendChild(document.createElement('div')),
          source,
          debugLevel: 0,
          rowHeightPx: ROW_HEIGHT,
          icon: false,
          columns: COLUMNS.map(({ field }) => ({
            id: field === 'name' ? '*' : field,
            title: field,
            width: `${widthOf(field)}px`,
          })),
          render({ node, renderColInfosById }: any) {
            for (const { field, type } of COLUMNS) {
              const cell = renderColInfosById[field];
              if (cell) cell.elem.textContent = textOf(node.data[field], type);
            }
          },
        } as any);
        return drawn(tree.ready);
      };
    },
    sort: (field) => drawn(tree.sort({ propName: field === 'name' ? 'title' : field, order: 'asc' })),
    search: (text) => drawn(text ? tree.filterNodes(text, { mode: 'hide' }) : tree.clearFilter()),
    setAllOpen: (open) => drawn(tree.expandAll(open, open ? {} : { deep: true })),
  },
  viewing,
);
