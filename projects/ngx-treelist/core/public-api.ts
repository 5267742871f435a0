// The model that the other entry points share. Apps need none of it: the types that they use are
// exported from `ngx-treelist`, and the rest may change in any release.
export * from './changes';
export { copyRow, fieldReader, isBlank, readField, readFields, withField, withFields } from './data/field';
export { isStandIn, normalKey, sameKey, uniqueStandIn, type RowKey } from './data/key-index';
export { NONE, ROOT, type NodeId } from './data/nodes';
export { changedFields, sameValue } from './data/same-value';
export { RefusedChange, type DataProblem, type Shape, type TreeFields } from './data/shape';
export { shapeOf } from './data/shape-of';
export { TreeIndex } from './data/tree-index';
export type { IndexedRows, NextView } from './next-view';
export * from './remote';
export { finish, inBlocks, LONG_LIST_ROWS, type Steps } from './steps';
export { TaskQueue } from './task-queue';
export { TreeModel } from './tree-model';
export { TreeWriter } from './tree-writer';
export { choiceType, type Choice, type ChoiceType } from './values/choice-type';
export { dateType } from './values/date-type';
export { roundingErrorOf } from './values/decimal';
export { guardFormula, unguardFormula } from './values/formula-guard';
export { foldText, literalPattern, loosePattern } from './values/loose-pattern';
export { numberType } from './values/number-type';
export {
  filterTest,
  naturalOrder,
  sortValue,
  type ColumnFilter,
  type ColumnSort,
  type FilterCondition,
  type FilterOperator,
  type ValueAccess,
} from './values/query';
export { RowSearch, searchTest } from './values/search';
export { booleanType, textType, type ValueType } from './values/value-type';
export { WallClocks } from './values/wall-clock';
export type { DefaultExpanded, ExpansionState } from './view/expansion';
export { firstMatches } from './view/first-matches';
export { GroupedRows } from './view/grouped-rows';
export { RollUps, type RollUp } from './view/roll-ups';
export { RowGroup, RowGroups, type GroupKey, type GroupRule } from './view/row-groups';
export type { FilterRule } from './view/row-filter';
export { DRAFT, RowList, type DraftPlace, type ListedRow, type RowLayout } from './view/row-list';
export { SelectionMarks, type SelectionRules } from './view/selection-marks';
export type { SortRule } from './view/sibling-order';
export { Totals, type Aggregate } from './view/totals';
