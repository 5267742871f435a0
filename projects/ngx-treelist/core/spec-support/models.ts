import { FilterRule, finish, shapeOf, SortRule, TreeModel } from '../public-api';

/** A model that sorts and filters in one go. */
export class EagerModel<T = any> extends TreeModel<T> {
  setSort(rules: readonly SortRule<T>[]) {
    this.show(finish(this.prepare(rules, this.filter?.rule ?? null)));
  }

  /** Takes the way of data that has too many new objects to be patched in. */
  reload(rows: readonly T[]) {
    const indexed = finish(this.indexRows(rows, this.index.shape, true));
    this.show(finish(this.prepare(this.sortRules, this.filter?.rule ?? null, indexed)));
  }

  setFilter(rule: FilterRule<T> | null) {
    this.show(finish(this.prepare(this.sortRules, rule)));
  }
}

/** A fully expanded model, of flat rows unless other fields are given. */
export function modelOf(rows: any[], fields: object = { parentIdField: 'parentId' }) {
  const model = new EagerModel(shapeOf({ idField: 'id', ...fields }));
  model.expansion.rule = true;
  model.setData(rows);
  return model;
}

/** Each visible row's id, after a dot for each level. */
export function outline({ visible, index }: TreeModel<any>) {
  return visible.slice(0, Infinity).map(({ node, level }) => '.'.repeat(level) + index.items[node].id);
}
