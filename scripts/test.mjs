import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installBrowserIfMissing } from './browser.mjs';
import { installMissing } from './install.mjs';
import { ng, root } from './run.mjs';

const node = { name: 'node', args: ['scripts/node-specs.mjs'] };
const karma = { name: 'karma', args: [ng, 'test', 'ngx-treelist'] };
// In a page of their own, since their mock clock cannot share one with Zone.js.
const walks = { name: 'walks', args: [...karma.args, '--configuration', 'walks'] };
const playwright = {
  name: 'playwright',
  args: ['node_modules/@playwright/test/cli.js', 'test'],
  toCounts: ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }),
};
const total = { passed: 0, failed: 0, skipped: 0 };

/** Prints the suite's output when it ends, so that two suites do not mix theirs. */
async function runSuite({ name, args, toCounts = (report) => report }) {
  const report = join(root, '.reports', `${name}.json`);
  rmSync(report, { force: true });
  console.log(`Running the ${name} suite…`);
  // `npm run typecheck` checks the types, and here that would take a third of each build.
  const env = { ...process.env, REPORT_NAME: name, NG_BUILD_TYPE_CHECK: '0' };
  const child = spawn(process.execPath, args, { cwd: root, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [code] = await once(child, 'close');
  console.log(`\nThe ${name} suite has ended:\n${Buffer.concat(output)}`);

  const counts = existsSync(report) ? toCounts(JSON.parse(readFileSync(report, 'utf8'))) : {};
  // A suite that breaks before or after its specs must still show in the total.
  if (code !== 0) counts.failed ||= 1;
  for (const outcome of Object.keys(total)) total[outcome] += counts[outcome] ?? 0;
}

installMissing();
await installBrowserIfMissing();

// Each of these keeps one core busy, so two run at a time. Playwright has two workers of its own.
const waiting = [karma, node, walks];
async function runWaiting() {
  while (waiting.length) await runSuite(waiting.shift());
}
await Promise.all([runWaiting(), runWaiting()]);
await runSuite(playwright);

if (total.skipped) console.log(`\n${total.skipped} skipped`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
