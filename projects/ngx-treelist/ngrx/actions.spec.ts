import { createTreeListFeature } from 'ngx-treelist/ngrx';

/** Apps match on these texts, in reducers and in stored logs. */
const RELEASED =
  `Add Requested, Edit Requested, Create Requested, Update Requested, Delete Requested, Cancel Requested,
  Move Requested, Batch Requested, Held, Approved, Vetoed, Applied, Succeeded, Cancelled, Failed, Load, Loaded,
  Load Failed, View Changed, Load Children, Children Loaded, Children Failed, Children Dropped, Move Rows, Save Batch,
  Discard Batch, Undo, Redo, Add Row, Edit Row, Delete Row, Save Edit, Cancel Edit, Expand, Collapse, Expand All,
  Collapse All, Reveal`.split(/,\s+/);

describe('the actions of a feature', () => {
  it('keep their released types', () => {
    const types = Object.values(createTreeListFeature({ name: 'tasks' }).actions).map(({ type }) => type);
    expect(types).toEqual(jasmine.arrayContaining(RELEASED.map((name) => `[tasks] ${name}`)));
  });
});
