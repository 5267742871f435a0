// Times this library beside its peers, and prints the tables of docs/performance.md, which explains the options.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../../scripts/run.mjs';
import { buildPage, compressedSize, installPeers, isBuilt, packLibrary, versionOf } from './build.mjs';
import { openBrowser } from './measure.mjs';
import { CASES, nameOf, OPERATIONS, OURS, PRODUCTS, SCENARIOS, SIZES } from './plan.mjs';
import { tables, writeToDocs } from './report.mjs';

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values: options } = parseArgs({
  options: {
    ...{ product: text, scenario: text, rows: text, operation: text, runs: text, minutes: text },
    ...{ resume: flag, 'no-build': flag, 'from-source': flag, profile: flag, screenshots: flag, docs: flag },
  },
});
const started = Date.now();
const reports = join(root, '.reports', 'bench');
// A run of single operations, or under the profiler, does not compare with the others and is not kept.
const isTrial = options.operation || options.profile || options['from-source'];
const resultsFile = join(reports, isTrial ? 'trial.json' : 'results.json');

/** A test for the values that an option lists, which passes every value if the option is not given. */
function chosen(name, known) {
  const values = options[name]?.split(',');
  const unknown = values?.find((value) => !known.map(String).includes(value));
  if (unknown !== undefined)
    throw new Error(`--${name} cannot be "${unknown}". Use one of: ${known.join(', ')}.`);
  return (value) => !values || values.includes(String(value));
}

function numberOption(name, otherwise) {
  const value = Number(options[name] ?? otherwise);
  if (value >= 0) return value;
  throw new Error(`--${name} must be a number, not "${options[name]}".`);
}

const hasProduct = chosen('product', Object.keys(PRODUCTS));
const hasScenario = chosen('scenario', [...Object.keys(SCENARIOS), 'size']);
const hasRows = chosen('rows', SIZES);
const hasOperation = chosen('operation', Object.keys(OPERATIONS));
const [runs, minutes] = [numberOption('runs', 3), numberOption('minutes', Infinity)];
const cases = CASES.filter(
  (each) => hasProduct(each.product) && hasScenario(each.scenario) && hasRows(each.rows),
);
const sized = hasScenario('size') && !options.rows ? [OURS, 'primeng'].filter(hasProduct) : [];

/** The chosen operations, with those that set the scene for them. */
function operationsOf({ operations }) {
  const scenes = {
    expand: 'collapse',
    clear: 'search',
    jumpAfterSearch: 'search',
    jumpAfterSort: 'sortText',
    undo: 'delete',
  };
  const undoings = { collapse: 'expand', search: 'clear' };
  const wanted = new Set(['load', ...Object.keys(OPERATIONS).filter(hasOperation)]);
  for (const name of wanted) for (const other of [scenes[name], undoings[name]]) if (other) wanted.add(other);
  return operations.filter((name) => wanted.has(name));
}

function build() {
  installPeers();
  const entries = new Set([
    ...cases.map(({ product }) => `products/${product}`),
    ...sized.map((name) => `minimal/${name}`),
  ]);
  const isStale = (entry) => entry.endsWith(OURS) && !options['no-build'] && !options.resume;
  const due = [...entries].filter((entry) => isStale(entry) || !isBuilt(entry));
  if (due.some((entry) => entry.endsWith(OURS)) && !options['from-source']) packLibrary();
  for (const entry of due) buildPage(entry, options['from-source'] && entry.endsWith(OURS));
}

const results =
  existsSync(resultsFile) && !isTrial ? JSON.parse(readFileSync(resultsFile)) : { runs: {}, sizes: {} };

function save() {
  mkdirSync(dirname(resultsFile), { recursive: true });
  writeFileSync(resultsFile, JSON.stringify(results));
}

/** Gives the products turns, so that a busy moment on the machine falls on all of them. False if time ran out. */
async function measureAll(browser) {
  for (let round = 1; round <= runs; round++) {
    for (const each of cases) {
      const done = (results.runs[nameOf(each)] ??= []);
      if (done.length >= round) continue;
      if (Date.now() - started > minutes * 60_000) return false;
      const screenshots = options.screenshots && join(reports, nameOf(each).replaceAll(' ', '-'));
      const figures = await browser.measure(each, operationsOf(each), {
        profile: options.profile,
        screenshots,
      });
      done.push(figures);
      save();
      const summary = Object.entries(figures).map(([name, figure]) => `${name} ${figure.toFixed(1)}`);
      console.error(`${nameOf(each)}, run ${round}: ${summary.join(', ')}`);
    }
  }
  return true;
}

build();
if (!options.resume) for (const each of cases) delete results.runs[nameOf(each)];
for (const name of sized) results.sizes[name] = compressedSize(`minimal/${name}`);
save();
if (runs && cases.length) {
  const browser = await openBrowser();
  const peers = Object.values(PRODUCTS).filter((product) => product.package);
  const versions = peers.map((peer) => `${peer.title} ${versionOf(peer.package)}`);
  results.setting = `Chromium ${browser.version} on ${cpus().length} cores of ${cpus()[0].model.trim()}, with ${versions.join(', ')}.`;
  const isComplete = await measureAll(browser).finally(() => browser.close());
  if (!isComplete) console.error('Time is up. Add --resume to go on from here.');
}
const { main, others } = tables(results);
console.log(`${main}\n\n${others}`);
if (options.docs) await writeToDocs(main);
