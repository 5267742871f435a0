import { shapeOf, TreeModel } from '../public-api';

/** A fully expanded model, of flat rows unless other fields are given. */
export function modelOf(rows: any[], fields: object = { parentIdField: 'parentId' }) {
  const model = new TreeModel<any>(shapeOf({ idField: 'id', ...fields }));
  model.expansion.rule = true;
  model.setData(rows);
  return model;
}

/** Each visible row's id, after a dot for each level. */
export function outline({ visible, index }: TreeModel<any>) {
  return visible.slice(0, Infinity).map(({ node, level }) => '.'.repeat(level) + index.items[node].id);
}
