export const OURS = 'treelist';
export const PRODUCTS = {
  [OURS]: { title: 'ngx-treelist' },
  primeng: { title: 'PrimeNG', package: 'primeng' },
  wunderbaum: { title: 'Wunderbaum', package: 'wunderbaum' },
  slickgrid: { title: 'Slickgrid', package: '@slickgrid-universal/vanilla-bundle' },
};
export const SIZES = [10_000, 100_000, 1_000_000];

const edit = (title) => ({ title, countsWork: true, repeats: 5, isEdit: true });

/**
 * `target` is the largest ratio to the best peer at a million rows. A figure is the time to the painted frame, or
 * with `countsWork` the main thread's processor time, which the wait for a frame does not round up.
 */
export const OPERATIONS = {
  load: { title: 'First paint', target: 0.5 },
  sortText: { title: 'Sort by text', target: 0.2 },
  sortNumber: { title: 'Sort by number', target: 0.2 },
  search: { title: 'Search', target: 0.25 },
  searchDigits: { title: 'Search for digits' },
  clear: { title: 'Clear the search', target: 0.25 },
  collapse: { title: 'Collapse all', target: 0.25 },
  expand: { title: 'Expand all', target: 0.25 },
  wheel: { title: 'Wheel, work a frame', target: 0.8, countsWork: true },
  jump: { title: 'Scrollbar jump, work', target: 0.8, countsWork: true },
  jumpAfterSort: { title: 'First jump after a sort' },
  jumpAfterSearch: { title: 'First jump after a search' },
  heap: { title: 'Heap on top of the data, MB', target: 0.8, isSize: true },
  tick: { title: 'Tick a checkbox, work', countsWork: true, repeats: 5 },
  feed: { title: '1,000 updates a second, work a frame', countsWork: true },
  toggle: edit('Toggle a row'),
  openEditor: edit('Open an editor'),
  save: edit('Save a row'),
  add: edit('Add a row'),
  delete: edit('Delete a row'),
  undo: edit('Undo a delete'),
  slowestEdit: { title: 'Slowest single one of these' },
  copy: { title: 'Floor: copy the array', repeats: 5 },
};

const VIEWING =
  'load wheel jump collapse expand search jumpAfterSearch clear sortText jumpAfterSort sortNumber'.split(' ');
const EDITING = 'load toggle openEditor save add delete undo copy'.split(' ');
const shape = (title, rows = 1_000_000) => ({ title, sizes: [rows], operations: VIEWING });
const editing = (title) => ({ title, sizes: [10_000, 1_000_000], operations: EDITING });

/** The peers run `standard` alone. */
export const SCENARIOS = {
  standard: { title: 'Standard', sizes: SIZES, operations: VIEWING },
  wide: shape('One parent'),
  chain: shape('Chain of 100,000', 100_000),
  uuid: shape('UUID keys'),
  shuffled: shape('Shuffled'),
  nested: shape('Nested'),
  columns: shape('500 columns, 10,000 rows', 10_000),
  totals: { ...shape('Totals, checkboxes'), operations: VIEWING.toSpliced(1, 0, 'tick') },
  busy: { title: 'Busy', sizes: SIZES, operations: ['load', 'searchDigits', 'clear', 'feed'] },
  edit: editing('`[data]`'),
  editBound: editing('`[(data)]`'),
  editStore: editing('NgRx'),
};

/** Every page that a full run opens, with the products of one size next to each other. */
export const CASES = Object.entries(SCENARIOS).flatMap(([scenario, { sizes }]) =>
  sizes.flatMap((rows) =>
    (scenario === 'standard' ? Object.keys(PRODUCTS) : [OURS]).map((product) => ({
      scenario,
      rows,
      product,
    })),
  ),
);

export const nameOf = ({ scenario, rows, product }) => `${scenario} ${rows} ${product}`;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
