export {
  applyChange,
  applyChanges,
  checkChanges,
  renamesBy,
  revertChange,
  topRemovedWith,
  type AppliedChange,
  type Reversal,
} from './apply-change';
export {
  itemToCreate,
  rowsNamedBy,
  type Change,
  type ChangeOf,
  type FieldValues,
  type Place,
} from './change';
export { ChangeLog, type LogEntry } from './change-log';
export { LogOverlay } from './log-overlay';
export { NetChanges, type NetChange, type StagedState } from './net-changes';
export { hasEnteredValues, identifyNewRows, type NewRow } from './new-rows';
export {
  inPlacingOrder,
  keyOrNull,
  nodeOfRef,
  placeOf,
  siblingNode,
  withoutChildren,
  type KeyedPlace,
} from './places';
export { replaceChildren } from './replace-children';
export { mergeReply, savedRowsIn } from './reply';
export { RowIdentities, type Rename, type RowRef } from './row-identities';
