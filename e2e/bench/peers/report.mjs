import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../../scripts/run.mjs';
import { median, nameOf, OPERATIONS, OURS, PRODUCTS, SCENARIOS, SIZES } from './plan.mjs';

const TWO_FRAMES_MS = 2000 / 60;
const SIZE_TARGET = 0.9;
const EDIT_TARGET = 3;
const GROWTH_TARGET = 12;
const PEERS = Object.keys(PRODUCTS).filter((product) => product !== OURS);
const [SMALLEST, , LARGEST] = SIZES;

const number = (value, digits = value < 10 ? 1 : 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const plain = (values) => (values.length ? number(median(values)) : '');
const withSpread = (values) =>
  values.length ? `${plain(values)} (${number(Math.min(...values))}–${number(Math.max(...values))})` : '';
const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : '**missed**'}`;

/** A section with one table, which is left out if it has no rows. */
function section(title, header, rows) {
  const lines = [header, header.map((_, at) => (at ? '--:' : '---')), ...rows];
  return rows.length ? `### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}` : '';
}

/** A row for each operation that has a figure in some column. */
function rowsOf(columns, cells) {
  return Object.entries(OPERATIONS).flatMap(([name, operation]) => {
    const values = columns.map((runs) => runs.flatMap((run) => run[name] ?? []));
    return values.some(({ length }) => length) ? [[operation.title, ...cells(values, operation)]] : [];
  });
}

function comparison(runsOf, rows) {
  const products = [OURS, ...PEERS];
  const cells = ([ours, ...peers], { target, countsWork, isSize }) => {
    const ratio = median(ours) / Math.min(...peers.filter(({ length }) => length).map(median));
    const figures = [ours, ...peers].map(withSpread);
    if (!ratio) return [...figures, '', ''];
    const limit = rows === LARGEST ? target : rows === SMALLEST ? undefined : 1;
    const isInstant = !countsWork && !isSize && median(ours) <= TWO_FRAMES_MS;
    const outcome = ratio > limit && isInstant ? `${limit}: two frames` : verdict(limit, ratio <= limit);
    return [...figures, number(ratio, 2), limit ? outcome : ''];
  };
  return section(
    `${number(rows)} rows`,
    ['Operation', ...products.map((product) => PRODUCTS[product].title), 'Ratio', 'Target'],
    rowsOf(
      products.map((product) => runsOf('standard', rows, product)),
      cells,
    ),
  );
}

/** The largest cost of ten times the rows, over every operation and both steps. */
function growth(runsOf) {
  const steepest = (names) =>
    Math.max(
      ...names.flatMap((name) => {
        const figures = SIZES.map((rows) =>
          median(runsOf('standard', rows).flatMap((run) => run[name] ?? [])),
        );
        return figures.slice(1).map((figure, at) => figure / figures[at]);
      }),
    );
  const rows = [
    ['Time', steepest(SCENARIOS.standard.operations)],
    ['Heap', steepest(['heap'])],
  ].filter(([, factor]) => factor);
  return section(
    'Ten times the rows',
    ['Cost', 'Largest factor', 'Target'],
    rows.map(([title, factor]) => [
      title,
      number(factor, 1),
      verdict(GROWTH_TARGET, factor <= GROWTH_TARGET),
    ]),
  );
}

function bundleSize({ [OURS]: ours, primeng }) {
  const ratio = ours / primeng;
  const cells = [ours, primeng].map((size) => (size ? number(size, 1) : ''));
  const outcome = ratio ? [number(ratio, 2), verdict(SIZE_TARGET, ratio <= SIZE_TARGET)] : ['', ''];
  const rows = ours || primeng ? [['A minimal sortable, editable app, kB', ...cells, ...outcome]] : [];
  return section('Compressed size', ['App', 'ngx-treelist', 'PrimeNG', 'Ratio', 'Target'], rows);
}

function shapes(runsOf) {
  const names = Object.keys(SCENARIOS).filter((name) => SCENARIOS[name].sizes.length === 1);
  return section(
    'Other trees',
    ['Operation', ...names.map((name) => SCENARIOS[name].title)],
    rowsOf(
      names.map((name) => runsOf(name, SCENARIOS[name].sizes[0])),
      (values) => values.map(plain),
    ),
  );
}

function busy(runsOf) {
  const titles = [OPERATIONS.searchDigits.title, OPERATIONS.feed.title];
  const rows = rowsOf(
    SIZES.map((size) => runsOf('busy', size)),
    (values) => values.map(withSpread),
  );
  return section(
    'Digits and live updates',
    ['Operation', ...SIZES.map((size) => `${number(size)} rows`)],
    rows.filter(([title]) => titles.includes(title)),
  );
}

function edits(runsOf) {
  const names = Object.keys(SCENARIOS).filter((name) => name.startsWith('edit'));
  const columns = names.flatMap((name) => [runsOf(name, SMALLEST), runsOf(name, LARGEST)]);
  const cells = (values, { isEdit }) =>
    names.map((_, at) => {
      const [small, large] = values.slice(at * 2);
      const ratio = median(large) / median(small);
      const mark = ratio > EDIT_TARGET ? '**' : '';
      return `${plain(small)} → ${plain(large)}${isEdit && ratio ? ` (${mark}× ${number(ratio, 1)}${mark})` : ''}`;
    });
  return section(
    `One row, at ${number(SMALLEST)} → ${number(LARGEST)} rows`,
    ['Operation', ...names.map((name) => SCENARIOS[name].title)],
    rowsOf(columns, cells).filter(
      ([title]) => title !== OPERATIONS.load.title && title !== OPERATIONS.heap.title,
    ),
  );
}

/** The results as Markdown. */
export function tables({ setting, runs, sizes }) {
  const runsOf = (scenario, rows, product = OURS) => runs[nameOf({ scenario, rows, product })] ?? [];
  const fewestRuns = (isCompared) => {
    const cases = Object.entries(runs).filter(([name]) => name.startsWith('standard') === isCompared);
    return cases.length ? Math.min(...cases.map(([, { length }]) => length)) : 0;
  };
  return [
    setting &&
      `${setting} Runs for each figure: ${fewestRuns(true)} beside the peers, at least ${fewestRuns(false)} in the other tables.`,
    ...SIZES.toReversed().map((rows) => comparison(runsOf, rows)),
    growth(runsOf),
    bundleSize(sizes),
    shapes(runsOf),
    busy(runsOf),
    edits(runsOf),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export async function writeToDocs(markdown) {
  const filepath = join(root, 'docs', 'performance.md');
  const between = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
  const text = readFileSync(filepath, 'utf8').replace(between, () => `\n\n${markdown}\n\n`);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
