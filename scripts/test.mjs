import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installBrowserIfMissing } from './browser.mjs';
import { installMissing } from './install.mjs';
import { ng, root, runNode } from './run.mjs';

const suites = [
  { name: 'node', args: ['scripts/node-specs.mjs'] },
  { name: 'karma', args: [ng, 'test', 'ngx-treelist'] },
  // In a page of their own, since their mock clock cannot share one with Zone.js.
  { name: 'karma', args: [ng, 'test', 'ngx-treelist', '--configuration', 'walks'] },
  {
    name: 'playwright',
    args: ['node_modules/@playwright/test/cli.js', 'test'],
    toCounts: ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  },
];

installMissing();
await installBrowserIfMissing();

const total = { passed: 0, failed: 0, skipped: 0 };
for (const { name, args, toCounts = (report) => report } of suites) {
  const report = join(root, '.reports', `${name}.json`);
  rmSync(report, { force: true });
  const succeeded = runNode(args);
  const counts = existsSync(report) ? toCounts(JSON.parse(readFileSync(report, 'utf8'))) : {};
  // A suite that breaks before or after its specs must still show in the total.
  if (!succeeded) counts.failed ||= 1;
  for (const outcome of Object.keys(total)) total[outcome] += counts[outcome] ?? 0;
}

if (total.skipped) console.log(`\n${total.skipped} skipped`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed ? 1 : 0);
