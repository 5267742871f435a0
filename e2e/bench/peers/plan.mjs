export const OURS = 'treelist';
export const PRODUCTS = {
  [OURS]: { title: 'ngx-treelist' },
  primeng: { title: 'PrimeNG', package: 'primeng' },
  wunderbaum: { title: 'Wunderbaum', package: 'wunderbaum' },
  slickgrid: { title: 'Slickgrid', package: '@slickgrid-universal/vanilla-bundle' },
  aggrid: { title: 'AG Grid Community', package: 'ag-grid-community', onlyScrolls: true },
};
export const MILLION = 1_000_000;
export const SIZES = [10_000, 100_000, MILLION];

const edit = (title) => ({ title, countsWork: true, repeats: 5, isEdit: true });

/**
 * `target` is the largest ratio to the best peer at a million rows. A figure is the time to the painted frame, or
 * with `countsWork` the main thread's processor time, which the wait for a frame does not round up.
 */
export const OPERATIONS = {
  freeze: { title: 'Longest freeze' },
  load: { title: 'First paint', target: 0.5 },
  nesting: { title: 'Before that, the app nests the rows', isAside: true },
  reload: { title: 'Bind fresh copies of all rows' },
  map: { title: 'Build a `Map` of the keys' },
  group: { title: 'Group' },
  sortText: { title: 'Sort by text', target: 0.2 },
  sortNumber: { title: 'Sort by number', target: 0.2 },
  search: { title: 'Search', target: 0.25 },
  searchDigits: { title: 'Search for digits' },
  clear: { title: 'Clear the search', target: 0.25 },
  collapse: { title: 'Collapse all', target: 0.25 },
  expand: { title: 'Expand all', target: 0.25 },
  wheel: { title: 'Work a frame at 112 px', target: 0.8, countsWork: true },
  fling: { title: 'Work a frame at 5,000 px', target: 0.8, countsWork: true },
  unfilled: { title: 'Frames with rows missing at 5,000 px, %', isAside: true },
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

const names = (text) => text.split(' ');
const SCROLLING = names('load wheel fling jump');
const VIEWING = [
  ...SCROLLING,
  ...names('collapse expand search jumpAfterSearch clear sortText jumpAfterSort sortNumber'),
];
const EDITING = names('load toggle openEditor save add delete undo copy');
const TREES = names('treelist primeng wunderbaum slickgrid');
const editing = (title) => ({ title, sizes: [10_000, MILLION], operations: EDITING });

/** Unless it says otherwise, a scenario is this library alone, with a million tidy rows. */
export const SCENARIOS = Object.fromEntries(
  Object.entries({
    standard: { title: 'Untidy', isUntidy: true, products: [...TREES, 'aggrid'] },
    tidy: { title: 'Tidy', products: TREES, sizes: [100_000, MILLION] },
    plain: { title: 'Plain cells', isUntidy: true, products: [...TREES, 'aggrid'], operations: SCROLLING },
    templates: { title: 'Templates, commands', products: [OURS, 'primeng'], operations: SCROLLING },
    freezes: { isUntidy: true, operations: names('load map reload searchDigits') },
    wide: { title: 'One parent', isUntidy: true, operations: names('load sortText jumpAfterSort') },
    chain: { title: 'Chain of 100,000', sizes: [100_000] },
    nested: { title: 'Nested' },
    columns: { title: '500 columns, 10,000 rows', sizes: [10_000] },
    totals: { title: 'Totals, checkboxes', operations: VIEWING.toSpliced(1, 0, 'tick') },
    filters: { title: 'A column filter too', operations: names('load search clear') },
    grouping: { title: 'Flat, grouped', operations: names('load group wheel fling') },
    details: { title: 'Open panels', operations: names('load wheel fling') },
    zone: { title: 'Zone.js', operations: SCROLLING },
    feed: { title: 'A million rows', operations: names('load feed') },
    edit: editing('`[data]`'),
    editBound: editing('`[(data)]`'),
    editStore: editing('NgRx'),
  }).map(([name, scenario]) => [
    name,
    { products: [OURS], sizes: [MILLION], operations: VIEWING, ...scenario },
  ]),
);

/** Every page that a full run opens, with the products of one size next to each other. */
export const CASES = Object.entries(SCENARIOS).flatMap(([scenario, { sizes, products, operations }]) =>
  sizes.flatMap((rows) =>
    products.map((product) => ({
      scenario,
      rows,
      product,
      operations: PRODUCTS[product].onlyScrolls ? SCROLLING : operations,
    })),
  ),
);

export const nameOf = ({ scenario, rows, product }) => `${scenario} ${rows} ${product}`;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
