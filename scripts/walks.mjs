// Runs many random walks against the simulated server. `--only` is a pattern for the names of the setups.
import { parseArgs } from 'node:util';
import { installBrowserIfMissing } from './browser.mjs';
import { installMissing } from './install.mjs';
import { ng, runNode } from './run.mjs';

const text = { type: 'string' };
const { count = 10_000, seed, only } = parseArgs({ options: { count: text, seed: text, only: text } }).values;
const walks = { count: Number(count), seed: seed && Number(seed), only };
if (!(walks.count > 0) || Number.isNaN(walks.seed)) throw new Error('--count and --seed must be numbers.');

installMissing();
await installBrowserIfMissing();
const env = { ...process.env, TREELIST_WALKS: JSON.stringify(walks) };
process.exit(runNode([ng, 'test', 'ngx-treelist', '--configuration', 'walks'], { env }) ? 0 : 1);
