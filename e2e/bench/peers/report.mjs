import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../../scripts/run.mjs';
import { median, MILLION, nameOf, OPERATIONS, OURS, PRODUCTS, SCENARIOS, SIZES } from './plan.mjs';

const TWO_FRAMES_MS = 2000 / 60;
const SIZE_TARGET = 0.9;
const EDIT_TARGET = 3;
const GROWTH_TARGET = 12;
const FREEZE_TARGET = 0.25;
const [SMALLEST] = SIZES;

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
function rowsOf(columns, cells, only) {
  return Object.entries(OPERATIONS).flatMap(([name, operation]) => {
    if (only && !only.includes(name)) return [];
    const values = columns.map((runs) => runs.flatMap((run) => run[name] ?? []));
    return values.some(({ length }) => length) ? [[operation.title, ...cells(values, operation)]] : [];
  });
}

/** This library's figure over the best peer's, and whether that meets the target. */
function judged([ours, ...peers], { countsWork, isSize, isAside }, limit) {
  const ratio = median(ours) / Math.min(...peers.filter(({ length }) => length).map(median));
  if (!ratio || isAside) return ['', ''];
  const isInstant = !countsWork && !isSize && median(ours) <= TWO_FRAMES_MS;
  const outcome = ratio > limit && isInstant ? `${limit}: two frames` : verdict(limit, ratio <= limit);
  return [number(ratio, 2), limit ? outcome : ''];
}

function comparison(
  title,
  runsOf,
  scenario,
  { rows = MILLION, only, limitOf = ({ target }) => target } = {},
) {
  const { products } = SCENARIOS[scenario];
  return section(
    title,
    // The verdict comes before the peers' figures, which a narrow page has to scroll to.
    ['Operation', ...products.map((product) => PRODUCTS[product].title).toSpliced(1, 0, 'Ratio', 'Target')],
    rowsOf(
      products.map((product) => runsOf(scenario, rows, product)),
      (values, operation) =>
        values.map(plain).toSpliced(1, 0, ...judged(values, operation, limitOf(operation))),
      only,
    ),
  );
}

function freezes(runsOf) {
  const figureOf = (scenario, name) => runsOf(scenario).flatMap((run) => run[name] ?? []);
  const map = median(figureOf('freezes', 'map'));
  const rows = [
    ['First bind', 'freezes', 'load'],
    [OPERATIONS.reload.title, 'freezes', 'reload'],
    [
      `Search for digits, with the first matches after ${plain(figureOf('freezes', 'firstMatches'))}`,
      'freezes',
      'searchDigits',
    ],
    ['Sort one parent’s million children', 'wide', 'sortText'],
  ].flatMap(([title, scenario, name]) => {
    const freeze = figureOf(scenario, `${name}Freeze`);
    const ratio = median(freeze) / map;
    return ratio
      ? [
          [
            title,
            plain(figureOf(scenario, name)),
            withSpread(freeze),
            number(ratio, 2),
            verdict(FREEZE_TARGET, ratio <= FREEZE_TARGET),
          ],
        ]
      : [];
  });
  return section(
    'Long work on the untidy rows',
    ['Operation', 'Total', 'Longest freeze', `To a \`Map\` of the keys (${number(map)})`, 'Target'],
    rows,
  );
}

/** The largest cost of ten times the rows, over every operation. */
function growth(runsOf) {
  const figureAt = (rows, name) => median(runsOf('tidy', rows).flatMap((run) => run[name] ?? []));
  const steepest = (names) =>
    Math.max(...names.map((name) => figureAt(MILLION, name) / figureAt(100_000, name)));
  const rows = [
    ['Time', steepest(SCENARIOS.tidy.operations)],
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

function alone(title, runsOf, names, only) {
  return section(
    title,
    ['Operation', ...names.map((name) => SCENARIOS[name].title)],
    rowsOf(
      names.map((name) => runsOf(name, SCENARIOS[name].sizes[0])),
      (values) => values.map(plain),
      only,
    ),
  );
}

function edits(runsOf) {
  const names = Object.keys(SCENARIOS).filter((name) => name.startsWith('edit'));
  const columns = names.flatMap((name) => [runsOf(name, SMALLEST), runsOf(name)]);
  const cells = (values, { isEdit }) =>
    names.map((_, at) => {
      const [small, large] = values.slice(at * 2);
      const ratio = median(large) / median(small);
      const mark = ratio > EDIT_TARGET ? '**' : '';
      return `${plain(small)} → ${plain(large)}${isEdit && ratio ? ` (${mark}× ${number(ratio, 1)}${mark})` : ''}`;
    });
  return section(
    `One row, at ${number(SMALLEST)} → ${number(MILLION)} rows`,
    ['Operation', ...names.map((name) => SCENARIOS[name].title)],
    rowsOf(columns, cells, [...SCENARIOS.edit.operations.slice(1), 'slowestEdit']),
  );
}

/** The results as Markdown: those for the manual, and then the others. */
export function tables({ setting, runs, sizes }) {
  const runsOf = (scenario, rows = MILLION, product = OURS) =>
    runs[nameOf({ scenario, rows, product })] ?? [];
  const fewestRuns = (isCompared) =>
    Math.min(
      ...Object.entries(runs).flatMap(([name, { length }]) =>
        SCENARIOS[name.split(' ')[0]]?.products.length > 1 === isCompared ? length : [],
      ),
    );
  const scrolling = { only: ['wheel', 'fling', 'unfilled', 'jump'] };
  const join = (parts) => parts.filter(Boolean).join('\n\n');
  return {
    main: join([
      setting &&
        `${setting} Figures are medians. The fewest runs are ${fewestRuns(true)} beside the peers, and ${fewestRuns(false)} otherwise.`,
      // The first paint's target was set for tidy rows: here the peers are spared linking a million UUIDs.
      comparison('A million untidy rows', runsOf, 'standard', {
        limitOf: (operation) => (operation === OPERATIONS.load ? undefined : operation.target),
      }),
      freezes(runsOf),
      comparison('Scrolling with plain cells', runsOf, 'plain', scrolling),
      comparison('Scrolling with cell templates and commands', runsOf, 'templates', scrolling),
      comparison('A million tidy rows', runsOf, 'tidy'),
      alone(
        'With more features',
        runsOf,
        ['totals', 'filters', 'grouping', 'details', 'zone'],
        ['freeze', 'load', 'group', 'search', 'wheel', 'fling'],
      ),
      bundleSize(sizes),
    ]),
    others: join([
      comparison('100,000 tidy rows', runsOf, 'tidy', {
        rows: 100_000,
        limitOf: ({ target }) => target && 1,
      }),
      growth(runsOf),
      alone('Other trees', runsOf, ['wide', 'chain', 'nested', 'columns', 'totals']),
      alone('Live updates', runsOf, ['feed'], ['feed']),
      edits(runsOf),
    ]),
  };
}

export async function writeToDocs(markdown) {
  const filepath = join(root, 'docs', 'performance.md');
  const between = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
  const text = readFileSync(filepath, 'utf8').replace(between, () => `\n\n${markdown}\n\n`);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
